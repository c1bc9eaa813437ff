#pragma once

namespace lamina::cli {

/// Sets the allocator up for one short run. Call it before any thread starts.
void tune_memory();

}  // namespace lamina::cli
