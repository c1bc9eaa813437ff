// The parts of which every HTML page is made.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/json_writer.hpp"
#include "engine/picture/picture.hpp"
#include "lamina/engine.hpp"

namespace lamina::engine {

void write_strings(JsonWriter& json, std::string_view key, const std::vector<std::string>& texts);

/// The members that give a graph and its one `drawing`. `id` must differ within a page.
void write_single(JsonWriter& json, const Picture& picture, const std::string& id);

/// The viewer, with this as its data.
Output page_around(std::string_view json);

}  // namespace lamina::engine
