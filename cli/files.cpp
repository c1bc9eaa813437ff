#include "cli/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <memory>
#include <system_error>
#include <utility>

#include "cli/arguments.hpp"

namespace lamina::cli {
namespace {

constexpr const char* cannot_read = "cannot read";
constexpr const char* writing = "cannot write";
constexpr mode_t new_file_mode = 0666;

/// Passes on the result of a system call, unless that failed.
template <class Result>
Result checked(Result result, const char* action) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), action);
  return result;
}

class File {
 public:
  File(int descriptor, const char* action) : descriptor_(checked(descriptor, action)) {}
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() {
    if (descriptor_ >= 0) close(descriptor_);
  }

  std::string read_some() const {
    std::array<char, 1 << 16> buffer;
    const auto count = checked(read(descriptor_, buffer.data(), buffer.size()), cannot_read);
    return {buffer.data(), static_cast<std::size_t>(count)};
  }

  /// Some file systems report a full disk only on closing.
  void write_and_close(std::string_view bytes) {
    while (!bytes.empty()) {
      bytes.remove_prefix(checked(write(descriptor_, bytes.data(), bytes.size()), writing));
    }
    checked(close(std::exchange(descriptor_, -1)), writing);
  }

 private:
  int descriptor_;
};

std::atomic<int> postponed_signal = 0;

/// While it exists, signals that would end the program wait. Blocking them would not do, since
/// libraries start threads of their own, which would then receive them.
class Uninterrupted {
 public:
  Uninterrupted() {
    struct sigaction postpone {};
    postpone.sa_handler = [](int signal) { postponed_signal = signal; };
    postpone.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < endings.size(); ++i) sigaction(endings[i], &postpone, &earlier_[i]);
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() {
    for (std::size_t i = 0; i < endings.size(); ++i) sigaction(endings[i], &earlier_[i], nullptr);
    if (const int signal = postponed_signal.exchange(0)) std::raise(signal);
  }

 private:
  static constexpr std::array endings{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU};
  std::array<struct sigaction, endings.size()> earlier_{};
};

/// A file beside the one that it is to replace.
class Temporary {
 public:
  explicit Temporary(const std::string& beside)
      : path_(beside.substr(0, beside.rfind('/') + 1) + ".lamina-XXXXXX"),
        descriptor_(mkstemp(path_.data())),
        exists_(descriptor_ >= 0) {}
  Temporary(const Temporary&) = delete;
  Temporary& operator=(const Temporary&) = delete;
  ~Temporary() {
    if (exists_) unlink(path_.c_str());
  }

  bool exists() const { return exists_; }

  void become(const std::string& path, std::string_view bytes, mode_t mode) {
    File file(descriptor_, writing);
    fchmod(descriptor_, mode);  // Fails where there are no permissions to keep.
    file.write_and_close(bytes);
    checked(rename(path_.c_str(), path.c_str()), writing);
    exists_ = false;
  }

 private:
  std::string path_;
  int descriptor_;
  bool exists_;
};

void write_in_place(const std::string& path, std::string_view bytes, int flags) {
  File(open(path.c_str(), O_WRONLY | flags, new_file_mode), writing).write_and_close(bytes);
}

std::string without_links(const std::string& path) {
  const std::unique_ptr<char, void (*)(void*)> real(realpath(path.c_str(), nullptr), std::free);
  return real ? real.get() : path;
}

mode_t masked(mode_t mode) {
  const mode_t mask = umask(0);
  umask(mask);
  return mode & ~mask;
}

}  // namespace

bool is_stream(const std::string& path) {
  // These name a stream that is already open, even if it leads to a regular file.
  if (path == standard_stream || path == "/dev/stdout" || path == "/dev/stderr" ||
      path.starts_with("/dev/fd/") || path.starts_with("/proc/")) {
    return true;
  }
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
}

bool is_live(const std::string& path) {
  struct stat status {};
  const int result =
      path == standard_stream ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status);
  return result == 0 &&
         (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode) || S_ISCHR(status.st_mode));
}

std::function<std::string()> open_input(const std::string& path) {
  const int descriptor = path == standard_stream ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY);
  const auto file = std::make_shared<const File>(checked(descriptor, cannot_read), cannot_read);
  return [file] { return file->read_some(); };
}

std::string read_file(const std::string& path, std::size_t most) {
  const auto more = open_input(path);
  std::string bytes;
  while (bytes.size() <= most) {
    const std::string piece = more();
    if (piece.empty()) break;
    bytes += piece;
  }
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes) {
  if (path == standard_stream || path == "/dev/stdout") {
    return File(dup(STDOUT_FILENO), writing).write_and_close(bytes);
  }
  if (is_stream(path)) return write_in_place(path, bytes, O_APPEND);
  const std::string real = without_links(path);
  struct stat status {};
  const bool exists = lstat(real.c_str(), &status) == 0;
  // A link that is left is one whose file is yet to be made.
  if (exists && S_ISLNK(status.st_mode)) return write_in_place(real, bytes, O_CREAT);
  if (exists) checked(access(real.c_str(), W_OK), writing);

  const Uninterrupted uninterrupted;
  Temporary temporary(real);
  if (temporary.exists()) {
    temporary.become(real, bytes, exists ? status.st_mode & ALLPERMS : masked(new_file_mode));
  } else if (exists && (errno == EACCES || errno == EROFS)) {
    write_in_place(real, bytes, O_TRUNC);  // A file that we may write in a folder that we may not.
  } else {
    checked(-1, writing);
  }
}

}  // namespace lamina::cli
