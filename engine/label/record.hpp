// The labels of record shapes: `a | { <port> b | c }`.
#pragma once

#include <string_view>

#include "engine/label/content.hpp"

namespace lamina::engine {

struct RecordRequest {
  bool across = true;  ///< The outermost fields stand side by side.
  Size margin{};       ///< Round the text of each field.
  Size least{};
  bool fixed = false;   ///< The size is `least`, whatever the fields need.
  bool justify = true;  ///< Lines are justified to their field, not to one another.
  render::Pen pen{};
};

/// The label's size is the node's, and its marks are the text and the lines between fields.
/// In an `html` record each field is an HTML-like label. A malformed record, or one nested past
/// the limit, gives a warning and one field that shows all its text.
Label make_record(std::string_view text, bool html, const RecordRequest& request,
                  const LabelContext& context);

}  // namespace lamina::engine
