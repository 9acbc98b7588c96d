#include "read/text/bytes.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <new>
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

class GzipBytes : public Bytes {
 public:
  GzipBytes(std::string head, std::unique_ptr<Bytes> rest)
      : packed_(std::move(head)), rest_(std::move(rest)) {
    constexpr int gzip_only = MAX_WBITS + 16;
    if (inflateInit2(&stream_, gzip_only) != Z_OK) throw std::bad_alloc();
    offer_packed();
  }
  ~GzipBytes() override { inflateEnd(&stream_); }

  bool append_to(std::string& out) override {
    if (stream_.avail_in == 0) {
      packed_.clear();
      const bool has_more = rest_->append_to(packed_);
      if (!has_more && inside_member_) throw Fault("the gzip data is truncated; fetch or compress it again");
      offer_packed();
      return has_more;
    }
    if (!inside_member_ && *stream_.next_in == 0) {  // padding, which gzip accepts too
      ++stream_.next_in;
      --stream_.avail_in;
    } else {
      inflate_block(out);
    }
    return true;
  }

 private:
  void offer_packed() {
    stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
    stream_.avail_in = static_cast<uInt>(packed_.size());
  }

  void inflate_block(std::string& out) {
    const std::size_t before = out.size();
    out.resize(before + block_size);
    stream_.next_out = reinterpret_cast<Bytef*>(out.data() + before);
    stream_.avail_out = block_size;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    out.resize(out.size() - stream_.avail_out);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END) {
      throw Fault("the gzip data is damaged; fetch or compress it again");
    }
    inside_member_ = status == Z_OK;
    if (!inside_member_) inflateReset(&stream_);
  }

  std::string packed_;
  std::unique_ptr<Bytes> rest_;
  z_stream stream_{};
  bool inside_member_ = true;
};

}  // namespace

std::unique_ptr<Bytes> file_bytes(const std::string& path, ReadWatcher watcher) {
  return std::make_unique<FileBytes>(path, watcher);
}

std::unique_ptr<Bytes> memory_bytes(std::string_view content, std::size_t step) {
  return std::make_unique<MemoryBytes>(content, step);
}

std::unique_ptr<Bytes> gunzipped(std::string head, std::unique_ptr<Bytes> rest) {
  return std::make_unique<GzipBytes>(std::move(head), std::move(rest));
}

}  // namespace consec::io
