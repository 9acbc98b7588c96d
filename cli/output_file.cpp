#include "output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstring>
#include <filesystem>
#include <optional>
#include <utility>
#include <vector>

#include "read/error.hpp"
#include "read/text/compression.hpp"
#include "read/text/scan.hpp"

namespace consec::cli {
namespace {

namespace fs = std::filesystem;

/// The open descriptor that `path` itself names, as /dev/fd/3 does.
std::optional<int> named_descriptor(const fs::path& path) {
  const auto number = io::whole_number(path.filename().native());
  if (!number || *number > INT_MAX) return std::nullopt;
  std::error_code absent;
  for (const char* folder : {"/dev/fd", "/proc/self/fd"}) {
    if (fs::equivalent(path.parent_path() / ".", folder, absent)) return static_cast<int>(*number);
  }
  return std::nullopt;
}

/// Where `path` leads, also if nothing is there yet. It stops at the name of a descriptor.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code not_a_link;
  for (int i = 0; i < most_links && !named_descriptor(path); ++i) {
    const fs::path target = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

std::optional<int> descriptor_of(const std::string& path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  return named_descriptor(follow_links(path));
}

}  // namespace

bool is_standard_output(const std::string& path) {
  const std::optional<int> descriptor = descriptor_of(path);
  if (!descriptor || *descriptor == STDOUT_FILENO) return descriptor.has_value();
  // Two descriptors of one file may each have their own position, and then write over each other.
  struct stat one {};
  struct stat other {};
  return ::fstat(STDOUT_FILENO, &one) == 0 && ::fstat(*descriptor, &other) == 0 && S_ISREG(one.st_mode) &&
         one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

class OutputFile::Buffer : public std::streambuf {
 public:
  explicit Buffer(std::string path) : path_(std::move(path)) {
    setp(block_.data(), block_.data() + block_.size());
  }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() override {
    if (descriptor_ >= 0) ::close(descriptor_);
    if (!temporary_.empty()) ::unlink(temporary_.c_str());
  }

  void open() {
    struct stat old {};
    const bool exists = ::stat(path_.c_str(), &old) == 0;
    check(exists || (errno == ENOENT && !path_.empty()));
    if (const auto open_already = descriptor_of(path_)) {
      descriptor_ = ::dup(*open_already);
    } else if (exists && !S_ISREG(old.st_mode)) {
      descriptor_ = ::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else {
      check(!exists || ::access(path_.c_str(), W_OK) == 0);
      open_temporary(exists ? &old : nullptr);
    }
    check(descriptor_ >= 0);
    const io::Compression compression = io::compression_of_name(path_);
    if (compression != io::Compression::none) packer_ = io::make_packer(compression);
  }

  void commit() {
    drain(true);
    if (target_.empty()) return;
    check(::fsync(descriptor_) == 0 || errno == EINVAL);
    if (temporary_.empty()) {
      const std::string self = "/proc/self/fd/" + std::to_string(descriptor_);
      name_temporary([&](const char* path) {
        return ::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path, AT_SYMLINK_FOLLOW);
      });
    }
    check(::rename(temporary_.c_str(), target_.c_str()) == 0);
    temporary_.clear();
  }

 protected:
  int_type overflow(int_type c) override {
    drain(false);
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

 private:
  void check(bool succeeded) const {
    if (!succeeded)
      throw io::Error(path_ == "-" ? "standard output" : path_, 0,
                      std::string("cannot write: ") + std::strerror(errno));
  }

  /// Offers names beside the target to `create` until that returns no negative number.
  template <class Create>
  void name_temporary(Create create) {
    for (int attempt = 0; temporary_.empty(); ++attempt) {
      const std::string name = ".consec-" + std::to_string(::getpid()) + "-" + std::to_string(attempt);
      const fs::path path = target_.parent_path() / name;
      const bool is_made = create(path.c_str()) >= 0;
      check(is_made || errno == EEXIST);
      if (is_made) temporary_ = path;
    }
  }

  void open_temporary(const struct stat* old) {
    target_ = follow_links(path_);
    const mode_t mode = old != nullptr ? 0600 : 0666;
#ifdef O_TMPFILE
    // A file that has no name until it is whole leaves nothing behind even if the process is killed.
    if (::access("/proc/self/fd", X_OK) == 0) {
      descriptor_ = ::open((target_.parent_path() / ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
    }
#endif
    if (descriptor_ < 0) {
      name_temporary([&](const char* path) {
        return descriptor_ = ::open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
      });
    }
    if (old == nullptr) return;
    // Only root may give a file away, and some file systems have no permissions: neither stops the writing.
    [[maybe_unused]] const int owned = ::fchown(descriptor_, old->st_uid, old->st_gid);
    ::fchmod(descriptor_, old->st_mode & 0777);
  }

  void write_all(std::string_view bytes) {
    while (!bytes.empty()) {
      const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
      if (count < 0 && errno != EINTR) failure_ = errno;
      check(failure_ == 0);
      bytes.remove_prefix(count < 0 ? 0 : count);
    }
  }

  void drain(bool is_last) {
    errno = failure_;
    check(failure_ == 0);
    std::string_view bytes(pbase(), pptr() - pbase());
    setp(block_.data(), block_.data() + block_.size());
    if (!packer_) return write_all(bytes);
    std::string packed;
    for (bool is_complete = false; !bytes.empty() || (is_last && !is_complete); packed.clear()) {
      is_complete = packer_->run(bytes, packed, is_last);
      write_all(packed);
    }
  }

  std::string path_;
  fs::path target_;     // empty when writing directly
  fs::path temporary_;  // empty while the file has no name, and once committed
  int descriptor_ = -1;
  int failure_ = 0;  // the errno of a failed write, after which nothing more is written
  std::unique_ptr<io::Codec> packer_;
  std::vector<char> block_ = std::vector<char>(1 << 16);
};

OutputFile::OutputFile(const std::string& path)
    : buffer_(std::make_unique<Buffer>(path)), stream_(buffer_.get()) {
  buffer_->open();
  stream_.exceptions(std::ios::badbit);  // lets the buffer's Error through
}

OutputFile::~OutputFile() = default;

std::ostream& OutputFile::stream() { return stream_; }

void OutputFile::commit() { buffer_->commit(); }

}  // namespace consec::cli
