// gzip, xz, bzip2 and zstd behind one interface. Each has its own small library: one that does all four, such
// as libarchive, brings a dozen more with it, and every run of the command would wait for them to load.
#include "read/text/compression.hpp"

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <new>

#include "read/text/scan.hpp"

namespace consec::io {
namespace {

constexpr std::size_t codec_block = 1 << 16;
/// A stream says how much of its past it refers to, and unpacking needs that much memory.
constexpr int most_history_bits = 29;

struct CompressionNames {
  std::string_view name;
  std::string_view ending;
};
// In the order of Compression.
constexpr std::array<CompressionNames, 5> compression_names{
    {{"", ""}, {"gzip", ".gz"}, {"xz", ".xz"}, {"bzip2", ".bz2"}, {"zstd", ".zst"}}};

[[noreturn]] void fail_packed(Compression compression, std::string_view state) {
  throw Fault(std::string("the ").append(name_of(compression)).append(" data is ").append(state) +
              "; fetch or compress it again");
}

[[noreturn]] void fail_history(Compression compression) {
  throw Fault(std::string("the ").append(name_of(compression)) + " data needs more than the limit of " +
              std::to_string(1 << (most_history_bits - 20)) + " MiB to unpack; unpack it first");
}

/// zlib, liblzma and libbz2 name the four ends of their buffers alike. Returns what `call` does.
template <class Stream, class Window, class Call>
auto call_through(Stream& stream, Window& window, Call call) {
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(window.in));  // only read
  stream.avail_in = static_cast<unsigned>(window.in_left);
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(window.out);
  stream.avail_out = static_cast<unsigned>(window.out_left);
  const auto status = call();
  window.in_left = stream.avail_in;
  window.out_left = stream.avail_out;
  return status;
}

class GzipCodec : public Codec {
 public:
  explicit GzipCodec(bool packs) : packs_(packs) {
    constexpr int gzip_only = MAX_WBITS + 16;
    const int status =
        packs ? deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_only, 8, Z_DEFAULT_STRATEGY)
              : inflateInit2(&stream_, gzip_only);
    if (status != Z_OK) throw std::bad_alloc();
  }
  ~GzipCodec() override { packs_ ? deflateEnd(&stream_) : inflateEnd(&stream_); }

 protected:
  bool step(Window& window, bool is_last) override {
    const int status = call_through(stream_, window, [&] {
      return packs_ ? deflate(&stream_, is_last ? Z_FINISH : Z_NO_FLUSH) : inflate(&stream_, Z_NO_FLUSH);
    });
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
      fail_packed(Compression::gzip, "damaged");
    return status == Z_STREAM_END;
  }

 private:
  bool packs_;
  z_stream stream_{};
};

class XzCodec : public Codec {
 public:
  explicit XzCodec(bool packs) {
    const lzma_ret status = packs ? lzma_easy_encoder(&stream_, LZMA_PRESET_DEFAULT, LZMA_CHECK_CRC64)
                                  : lzma_stream_decoder(&stream_, std::uint64_t{1} << most_history_bits, 0);
    if (status != LZMA_OK) throw std::bad_alloc();
  }
  ~XzCodec() override { lzma_end(&stream_); }

 protected:
  bool step(Window& window, bool is_last) override {
    const lzma_ret status =
        call_through(stream_, window, [&] { return lzma_code(&stream_, is_last ? LZMA_FINISH : LZMA_RUN); });
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    if (status == LZMA_MEMLIMIT_ERROR) fail_history(Compression::xz);
    if (status != LZMA_OK && status != LZMA_STREAM_END && status != LZMA_BUF_ERROR)
      fail_packed(Compression::xz, "damaged");
    return status == LZMA_STREAM_END;
  }

 private:
  lzma_stream stream_{};
};

class Bzip2Codec : public Codec {
 public:
  explicit Bzip2Codec(bool packs) : packs_(packs) {
    const int status = packs ? BZ2_bzCompressInit(&stream_, 9, 0, 0) : BZ2_bzDecompressInit(&stream_, 0, 0);
    if (status != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2Codec() override { packs_ ? BZ2_bzCompressEnd(&stream_) : BZ2_bzDecompressEnd(&stream_); }

 protected:
  bool step(Window& window, bool is_last) override {
    const int status = call_through(stream_, window, [&] {
      return packs_ ? BZ2_bzCompress(&stream_, is_last ? BZ_FINISH : BZ_RUN) : BZ2_bzDecompress(&stream_);
    });
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    if (status < 0) fail_packed(Compression::bzip2, "damaged");
    return status == BZ_STREAM_END;
  }

 private:
  bool packs_;
  bz_stream stream_{};
};

class ZstdCodec : public Codec {
 public:
  explicit ZstdCodec(bool packs)
      : packer_(packs ? ZSTD_createCCtx() : nullptr), unpacker_(packs ? nullptr : ZSTD_createDCtx()) {
    if (packer_ == nullptr && unpacker_ == nullptr) throw std::bad_alloc();
    packs ? ZSTD_CCtx_setParameter(packer_, ZSTD_c_checksumFlag, 1)
          : ZSTD_DCtx_setParameter(unpacker_, ZSTD_d_windowLogMax, most_history_bits);
  }
  ~ZstdCodec() override {
    ZSTD_freeCCtx(packer_);
    ZSTD_freeDCtx(unpacker_);
  }

 protected:
  bool step(Window& window, bool is_last) override {
    ZSTD_inBuffer in{window.in, window.in_left, 0};
    ZSTD_outBuffer out{window.out, window.out_left, 0};
    const std::size_t left =
        packer_ != nullptr ? ZSTD_compressStream2(packer_, &out, &in, is_last ? ZSTD_e_end : ZSTD_e_continue)
                           : ZSTD_decompressStream(unpacker_, &out, &in);
    window.in_left -= in.pos;
    window.out_left -= out.pos;
    const ZSTD_ErrorCode status = ZSTD_getErrorCode(left);
    if (status == ZSTD_error_memory_allocation) throw std::bad_alloc();
    if (status == ZSTD_error_frameParameter_windowTooLarge) fail_history(Compression::zstd);
    if (status != ZSTD_error_no_error) fail_packed(Compression::zstd, "damaged");
    return left == 0 && (is_last || packer_ == nullptr);
  }

 private:
  ZSTD_CCtx* packer_;
  ZSTD_DCtx* unpacker_;
};

std::unique_ptr<Codec> make_codec(Compression compression, bool packs) {
  assert(compression != Compression::none);
  if (compression == Compression::gzip) return std::make_unique<GzipCodec>(packs);
  if (compression == Compression::xz) return std::make_unique<XzCodec>(packs);
  if (compression == Compression::bzip2) return std::make_unique<Bzip2Codec>(packs);
  return std::make_unique<ZstdCodec>(packs);
}

class UnpackedBytes : public Bytes {
 public:
  UnpackedBytes(Compression compression, std::string head, std::unique_ptr<Bytes> rest)
      : compression_(compression), packed_(std::move(head)), unread_(packed_), rest_(std::move(rest)) {}

  bool append_to(std::string& out) override {
    if (!codec_) {
      // Zeros may pad a stream, as on a tape.
      unread_.remove_prefix(std::min(unread_.find_first_not_of('\0'), unread_.size()));
      if (unread_.empty()) return fetch();
      codec_ = make_codec(compression_, false);
    }
    const std::size_t before = out.size();
    if (codec_->run(unread_, out, false)) {
      codec_.reset();
    } else if (out.size() == before && unread_.empty() && !fetch()) {
      fail_packed(compression_, "truncated");
    }
    return true;
  }

 private:
  bool fetch() {
    packed_.clear();
    const bool has_more = rest_->append_to(packed_);
    unread_ = packed_;
    return has_more;
  }

  Compression compression_;
  std::string packed_;
  std::string_view unread_;  // the end of packed_
  std::unique_ptr<Bytes> rest_;
  std::unique_ptr<Codec> codec_;  // null between streams
};

}  // namespace

std::string_view name_of(Compression compression) {
  return compression_names[static_cast<std::size_t>(compression)].name;
}

Compression compression_of_content(std::string_view head) {
  if (head.starts_with("\x1F\x8B")) return Compression::gzip;
  if (head.starts_with("\xFD\x37zXZ")) return Compression::xz;
  // pzstd opens with a frame that is to be skipped.
  if (head.starts_with("\x28\xB5\x2F\xFD") || head.starts_with("P*M\x18")) return Compression::zstd;
  // "BZh9" could be a name, so the mark of the first block, or of an empty stream's end, must follow.
  if (head.size() < 10 || !head.starts_with("BZh") || !is_digit(head[3])) return Compression::none;
  const std::string_view mark = head.substr(4, 6);
  return mark == "1AY&SY" || mark == "\x17rE8P\x90" ? Compression::bzip2 : Compression::none;
}

Compression compression_of_name(std::string_view path) {
  const std::string name = lower_case(path);
  for (std::size_t i = 1; i < compression_names.size(); ++i) {
    if (name.ends_with(compression_names[i].ending)) return static_cast<Compression>(i);
  }
  return Compression::none;
}

std::string_view without_compression(std::string_view path) {
  path.remove_suffix(compression_names[static_cast<std::size_t>(compression_of_name(path))].ending.size());
  return path;
}

bool Codec::run(std::string_view& in, std::string& out, bool is_last) {
  constexpr std::size_t most_input = 1 << 30;  // the libraries count in 32 bits
  const std::size_t offered = std::min(in.size(), most_input);
  out.resize(out.size() + codec_block);
  Window window{in.data(), offered, out.data() + out.size() - codec_block, codec_block};
  const auto settle = [&] {
    in.remove_prefix(offered - window.in_left);
    out.resize(out.size() - window.out_left);
  };
  try {
    const bool is_complete = step(window, is_last && offered == in.size());
    settle();
    return is_complete;
  } catch (...) {
    settle();
    throw;
  }
}

std::unique_ptr<Codec> make_packer(Compression compression) { return make_codec(compression, true); }

std::unique_ptr<Bytes> unpacked(Compression compression, std::string head, std::unique_ptr<Bytes> rest) {
  return std::make_unique<UnpackedBytes>(compression, std::move(head), std::move(rest));
}

}  // namespace consec::io
