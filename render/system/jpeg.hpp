// libjpeg, with its errors as exceptions in place of messages and exit.
#pragma once

#include <array>
#include <csetjmp>
#include <cstdio>
#include <stdexcept>

// Needs <cstdio> before it.
#include <jpeglib.h>

namespace lamina::render {

class JpegErrors {
 public:
  JpegErrors() {
    jpeg_std_error(&manager_);
    manager_.output_message = [](j_common_ptr) {};
    manager_.error_exit = [](j_common_ptr codec) {
      auto& errors = *static_cast<JpegErrors*>(codec->client_data);
      codec->err->format_message(codec, errors.message_.data());
      std::longjmp(errors.escape_, 1);
    };
  }

  template <class Codec>
  void attach(Codec& codec) {
    codec.err = &manager_;
    codec.client_data = this;
  }

  /// An error jumps out of `calls`, which must therefore own nothing.
  template <class Calls>
  void guard(Calls calls) {
    if (setjmp(escape_) != 0) throw std::runtime_error(message_.data());
    calls();
  }

 private:
  jpeg_error_mgr manager_{};
  std::jmp_buf escape_{};
  std::array<char, JMSG_LENGTH_MAX> message_{};
};

}  // namespace lamina::render
