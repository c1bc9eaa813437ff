#include "render/output/gzip.hpp"

#include <zlib.h>

#include <array>
#include <new>

#include "render/system/import.hpp"

namespace lamina::render {

std::string gzipped(std::string_view bytes) {
  constexpr int gzip_window_bits = 16 + MAX_WBITS;
  constexpr int usual_memory_level = 8;
  z_stream stream{};
  if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window_bits, usual_memory_level,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
  const Owned<z_stream, deflateEnd> deflating(&stream);
  std::string file;
  std::array<Bytef, 1 << 14> buffer{};
  for (int status = Z_OK; status != Z_STREAM_END;) {
    if (stream.avail_in == 0) {
      const std::string_view piece = bytes.substr(0, 1 << 20);  // zlib counts in 32 bits.
      bytes.remove_prefix(piece.size());
      stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(piece.data()));
      stream.avail_in = piece.size();
    }
    stream.next_out = buffer.data();
    stream.avail_out = buffer.size();
    status = deflate(&stream, bytes.empty() ? Z_FINISH : Z_NO_FLUSH);
    file.append(buffer.begin(), buffer.end() - stream.avail_out);
  }
  return file;
}

}  // namespace lamina::render
