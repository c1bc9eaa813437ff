// The sizes and places of the cells of an HTML-like table.
#pragma once

#include "engine/label/content.hpp"

namespace lamina::engine {

/// Gives each cell its column, and the columns, rows, cells and table their least sizes.
/// The cells' contents are already measured. Throws InputError if the allowance runs out.
void measure(Table& table, Allowance& allowance);

/// Columns and rows share any spare room equally, unless the table's size is fixed.
void place_table(const Table& table, Rect room, Label& label);

}  // namespace lamina::engine
