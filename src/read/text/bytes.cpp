#include "read/text/bytes.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <vector>

#include "read/error.hpp"

namespace consec::io {
namespace {

// Small enough to stay in the cache on its way through the decoder and the parser.
constexpr std::size_t block_size = 1 << 16;

class FileBytes : public Bytes {
 public:
  FileBytes(const std::string& path, ReadWatcher watcher)
      : watcher_(watcher), is_stdin_(path.empty() || path == "-") {
    descriptor_ = is_stdin_ ? STDIN_FILENO : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor_ < 0) throw Error(path, 0, std::string("cannot open: ") + std::strerror(errno));
    struct stat status {};
    const bool has_size = ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
    if (watcher_.opened != nullptr)
      watcher_.opened(has_size ? status.st_size : 0, ::isatty(descriptor_) != 0);
  }
  ~FileBytes() override {
    if (!is_stdin_) ::close(descriptor_);
  }

  bool append_to(std::string& out) override {
    if (ended_) return false;
    const ssize_t count = ::read(descriptor_, block_.data(), block_.size());
    if (count < 0 && errno == EINTR) return true;
    if (count < 0) throw Fault(std::string("cannot read: ") + std::strerror(errno));
    out.append(block_.data(), count);
    done_ += count;
    if (watcher_.reached != nullptr) watcher_.reached(done_);
    ended_ = count == 0;
    return !ended_;
  }

 private:
  ReadWatcher watcher_;
  bool is_stdin_;
  bool ended_ = false;
  int descriptor_;
  std::uint64_t done_ = 0;
  std::vector<char> block_ = std::vector<char>(block_size);
};

class MemoryBytes : public Bytes {
 public:
  MemoryBytes(std::string_view content, std::size_t step) : rest_(content), step_(step) {}

  bool append_to(std::string& out) override {
    const std::string_view part = rest_.substr(0, step_);
    out.append(part);
    rest_.remove_prefix(part.size());
    return !part.empty();
  }

 private:
  std::string_view rest_;
  std::size_t step_;
};

}  // namespace

std::unique_ptr<Bytes> file_bytes(const std::string& path, ReadWatcher watcher) {
  return std::make_unique<FileBytes>(path, watcher);
}

std::unique_ptr<Bytes> memory_bytes(std::string_view content, std::size_t step) {
  return std::make_unique<MemoryBytes>(content, step);
}

}  // namespace consec::io
