#include "engine/dot/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <optional>

#include "engine/text.hpp"

namespace lamina::engine::dot {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view replacement = "\xEF\xBF\xBD";
constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// A unit of `unit` bytes that means nothing in the character set becomes U+FFFD.
std::optional<std::string> recode(std::string_view bytes, const std::string& from,
                                  std::size_t unit = 1) {
  iconv_t converter = iconv_open("UTF-8", from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text;
  char* in = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  // With no input, iconv gives up the letter that it holds back in case an accent follows.
  const auto convert = [&](char** input) {
    std::array<char, 4096> buffer;
    char* out = buffer.data();
    std::size_t room = buffer.size();
    const bool stuck = iconv(converter, input, &left, &out, &room) == SIZE_MAX && errno != E2BIG;
    text.append(buffer.data(), out);
    return !stuck;
  };
  while (left > 0) {
    if (convert(&in)) continue;
    convert(nullptr);
    const std::size_t skipped = std::min(unit, left);
    text += replacement;
    in += skipped;
    left -= skipped;
  }
  convert(nullptr);
  iconv_close(converter);
  return text;
}

/// Windows-1252 is Latin-1 with letters in place of control codes that no label uses.
std::string from_latin(std::string_view bytes) {
  if (auto text = recode(bytes, "CP1252")) return *text;
  std::string text;
  for (const char byte : bytes) append_utf8(text, static_cast<unsigned char>(byte));
  return text;
}

/// The length of the UTF-8 sequence at the front of `bytes`, or 0 if that is malformed.
std::size_t sequence_length(std::string_view bytes) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length) return 0;
  // These bounds exclude overlong forms, surrogates and code points past U+10FFFF.
  const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < least || byte(1) > most) return 0;
  for (std::size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xC0) != 0x80) return 0;
  }
  return length;
}

struct Census {
  std::size_t sequences = 0;  ///< Well-formed, and longer than one byte.
  std::size_t strays = 0;
  std::size_t first_stray = 0;
};

Census take_census(std::string_view bytes) {
  Census census;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t length = sequence_length(bytes.substr(at));
    if (length > 1) ++census.sequences;
    if (length == 0 && census.strays++ == 0) census.first_stray = at;
    at += std::max<std::size_t>(length, 1);
  }
  return census;
}

std::optional<std::string> from_wide(std::string_view bytes) {
  if (bytes.size() < 4) return std::nullopt;
  const auto zero = [&](int i) { return bytes[i] == '\0'; };
  if (zero(2) && zero(3) && !zero(0)) return recode(bytes, "UTF-32LE", 4);
  if (zero(0) && zero(1) && !zero(3)) return recode(bytes, "UTF-32BE", 4);
  if (bytes.starts_with("\xFF\xFE") || (!zero(0) && zero(1))) return recode(bytes, "UTF-16LE", 2);
  if (bytes.starts_with("\xFE\xFF") || (zero(0) && !zero(1))) return recode(bytes, "UTF-16BE", 2);
  return std::nullopt;
}

/// The text cannot be parsed before it is decoded, so this only looks for `charset = NAME`.
std::string_view declared_charset(std::string_view bytes) {
  constexpr auto key = "charset"sv;
  for (auto at = bytes.find(key); at != std::string_view::npos; at = bytes.find(key, at + 1)) {
    const std::string_view rest = bytes.substr(at + key.size(), 80);
    const std::size_t start = std::min(rest.find_first_not_of(" \t\"="), rest.size());
    if (rest.substr(0, start).find('=') == std::string_view::npos) continue;
    return rest.substr(start, rest.find_first_of(" \t\r\n\";,]}/", start) - start);
  }
  return {};
}

bool names_latin(std::string_view charset) {
  constexpr std::array names{"latin1"sv,     "latin-1"sv,   "l1"sv,        "iso-8859-1"sv,
                             "iso_8859-1"sv, "iso8859-1"sv, "iso-ir-100"sv};
  return std::ranges::count(names, lower_case(charset)) > 0;
}

/// A file that declares one of these was most often saved in the larger set that Windows has in its
/// place, which is also how browsers read it.
std::string superset_of(std::string_view charset) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 12> supersets{
      {{"ascii", "CP1252"},
       {"usascii", "CP1252"},
       {"euckr", "CP949"},
       {"ksc56011987", "CP949"},
       {"gb2312", "GB18030"},
       {"gbk", "GB18030"},
       {"iso88599", "CP1254"},
       {"tis620", "CP874"},
       {"mskanji", "CP932"},
       {"shiftjis", "CP932"},
       {"sjis", "CP932"},
       {"xsjis", "CP932"}}};
  std::string key = lower_case(charset);
  std::erase_if(key, [](char c) { return c == '-' || c == '_'; });
  for (const auto& [name, superset] : supersets) {
    if (key == name) return std::string(superset);
  }
  return std::string(charset);
}

/// Some national sets have a yen or won sign and an overline in the place of `\` and `~`. Whatever
/// their authors see on the screen, DOT's escapes are written with those bytes.
void restore_ascii(std::string& text, const std::string& charset) {
  for (const std::string_view ascii : {"\\"sv, "~"sv}) {
    const std::string national = recode(ascii, charset).value_or("");
    if (national.size() < 2 || national == replacement) continue;
    std::string restored;
    for (std::string_view rest = text; !rest.empty();) {
      const bool found = rest.starts_with(national);
      restored += found ? ascii : rest.substr(0, 1);
      rest.remove_prefix(found ? national.size() : 1);
    }
    text = std::move(restored);
  }
}

std::optional<std::string> from_declared(std::string_view bytes, std::string_view charset) {
  for (const std::string& name : {superset_of(charset), std::string(charset)}) {
    std::optional<std::string> text = recode(bytes, name);
    if (!text) continue;
    restore_ascii(*text, name);
    return text;
  }
  return std::nullopt;
}

std::string from_narrow(std::string_view bytes, std::string_view charset, int first_line,
                        Warnings& warnings) {
  const Census census = take_census(bytes);
  // ISO 2022 shifts between its sets with escape characters, and otherwise looks like ASCII.
  if (census.strays == 0 && bytes.find('\x1b') == std::string_view::npos) return std::string(bytes);
  if (charset.empty()) charset = declared_charset(bytes);
  if (census.strays == 0 && charset.find("2022") == std::string_view::npos)
    return std::string(bytes);
  if (names_latin(charset)) return from_latin(bytes);
  if (!charset.empty() && !lower_case(charset).starts_with("utf")) {
    if (auto text = from_declared(bytes, charset)) return *text;
    warnings.add("unknown charset " + in_quotes(repair_utf8(charset)));
  }
  if (census.strays == 0) return std::string(bytes);
  const auto line =
      first_line + std::count(bytes.begin(), bytes.begin() + census.first_stray, '\n');
  warnings.add("line " + std::to_string(line) +
               " is not UTF-8, so it is read as Windows-1252; set charset to say what it is");
  return census.sequences >= census.strays ? repair_utf8(bytes) : from_latin(bytes);
}

void mend_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t at = kept; at < text.size(); ++at) {
    if (text[at] == '\r' && text[at + 1] == '\n') continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

}  // namespace

bool is_utf8(std::string_view bytes) { return take_census(bytes).strays == 0; }

std::string repair_utf8(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::size_t length = sequence_length(bytes);
    if (length > 0) {
      text += bytes.substr(0, length);
    } else {
      text += from_latin(bytes.substr(0, 1));
    }
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

std::string decode(std::string_view bytes, std::string_view charset, Warnings& warnings,
                   int first_line) {
  if (bytes.starts_with(byte_order_mark)) bytes.remove_prefix(byte_order_mark.size());
  std::optional<std::string> wide = from_wide(bytes);
  std::string text = wide ? std::move(*wide) : from_narrow(bytes, charset, first_line, warnings);
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  mend_line_ends(text);
  return text;
}

}  // namespace lamina::engine::dot
