#include "read/workbook/package.hpp"

#include <unzip.h>

#include <array>
#include <filesystem>
#include <new>

#include "read/error.hpp"
#include "read/text/xml.hpp"

namespace consec::io {
namespace {

/// The names of parts are the same in any case, and some programs write them with backslashes.
std::string part_key(std::string_view path) {
  std::string key = lower_case(path);
  std::replace(key.begin(), key.end(), '\\', '/');
  return key.starts_with('/') ? key.substr(1) : key;
}

/// No fewer than the elements and attributes of `xml`.
std::uint64_t count_nodes(std::string_view xml) {
  std::uint64_t count = 0;
  for (std::size_t i = 0; i + 1 < xml.size(); ++i) {
    if (xml[i] == '=' || (xml[i] == '<' && xml[i + 1] != '/')) ++count;
  }
  return count;
}

}  // namespace

struct Package::Zip {
  /// A file in memory, as minizip wants to see one. The workbook may have come through a pipe.
  struct MemoryFile {
    std::string_view bytes;
    std::size_t at = 0;

    zlib_filefunc64_def functions() {
      zlib_filefunc64_def calls{};
      calls.opaque = this;
      calls.zopen64_file = [](void* self, const void*, int) { return self; };
      calls.zread_file = [](void* self, void*, void* buffer, uLong size) -> uLong {
        MemoryFile& file = *static_cast<MemoryFile*>(self);
        const std::size_t count = file.bytes.copy(static_cast<char*>(buffer), size, file.at);
        file.at += count;
        return count;
      };
      calls.ztell64_file = [](void* self, void*) -> ZPOS64_T { return static_cast<MemoryFile*>(self)->at; };
      calls.zseek64_file = [](void* self, void*, ZPOS64_T offset, int origin) -> long {
        MemoryFile& file = *static_cast<MemoryFile*>(self);
        if (origin != ZLIB_FILEFUNC_SEEK_SET)
          offset += origin == ZLIB_FILEFUNC_SEEK_CUR ? file.at : file.bytes.size();
        if (offset > file.bytes.size()) return -1;
        file.at = static_cast<std::size_t>(offset);
        return 0;
      };
      calls.zclose_file = calls.zerror_file = [](void*, void*) { return 0; };
      return calls;
    }
  };

  MemoryFile source;
  std::unique_ptr<void, int (*)(unzFile)> handle{nullptr, unzClose};
  std::map<std::string, unz64_file_pos> places;  // by part_key
};

Package::Package(std::string_view file, std::size_t max_size)
    : zip_(std::make_unique<Zip>()),
      bytes_limit_(most_unpacked_bytes, "unpacked bytes in a workbook", max_size),
      nodes_limit_(10'000'000, "XML elements and attributes in a sheet", max_size) {
  zip_->source.bytes = file;
  zlib_filefunc64_def functions = zip_->source.functions();
  zip_->handle.reset(unzOpen2_64("", &functions));
  unzFile zip = zip_->handle.get();
  if (zip == nullptr)
    throw Fault("this workbook or zip archive is truncated or damaged; fetch or save it again");
  for (int status = unzGoToFirstFile(zip); status == UNZ_OK; status = unzGoToNextFile(zip)) {
    std::array<char, 512> name{};
    unz64_file_pos place{};
    if (unzGetCurrentFileInfo64(zip, nullptr, name.data(), name.size() - 1, nullptr, 0, nullptr, 0) ==
            UNZ_OK &&
        unzGetFilePos64(zip, &place) == UNZ_OK) {
      zip_->places[part_key(name.data())] = place;
    }
  }
}

Package::~Package() = default;

bool Package::has(std::string_view path) const { return zip_->places.contains(part_key(path)); }

std::string Package::read(std::string_view path) {
  const auto place = zip_->places.find(part_key(path));
  if (place == zip_->places.end()) fail_damaged(excerpt(path) + " is missing");
  unzFile zip = zip_->handle.get();
  unz_file_info64 info{};
  const auto require = [&](bool holds) {
    if (!holds) fail_damaged(excerpt(path) + " cannot be unpacked");
  };
  require(unzGoToFilePos64(zip, &place->second) == UNZ_OK &&
          unzGetCurrentFileInfo64(zip, &info, nullptr, 0, nullptr, 0, nullptr, 0) == UNZ_OK);
  // minizip gives no more than the declared size. The surcharge bounds the number of parts, too.
  constexpr std::uint64_t surcharge = 4096;
  unpacked_ += info.uncompressed_size + surcharge;
  if (!bytes_limit_.allows(info.uncompressed_size) || !bytes_limit_.allows(unpacked_))
    throw Fault(bytes_limit_.complaint());
  std::string bytes(static_cast<std::size_t>(info.uncompressed_size), '\0');
  require(unzOpenCurrentFile(zip) == UNZ_OK);
  const int count = unzReadCurrentFile(zip, bytes.data(), static_cast<unsigned>(bytes.size()));
  require(unzCloseCurrentFile(zip) == UNZ_OK && count == static_cast<int>(bytes.size()));  // checks the CRC
  return bytes;
}

std::unique_ptr<Part> Package::parse(std::string_view path) {
  auto part = std::make_unique<Part>();
  part->bytes = read(path);
  if (!nodes_limit_.allows(count_nodes(part->bytes))) throw Fault(nodes_limit_.complaint());
  // A lone blank may be a run of its own within a cell's text.
  constexpr unsigned options = pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_embed_pcdata;
  const pugi::xml_parse_result parsed =
      part->document.load_buffer_inplace(part->bytes.data(), part->bytes.size(), options);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed) fail_damaged(excerpt(path) + " is malformed XML");
  return part;
}

Relations Package::relations_of(std::string_view path) {
  const std::filesystem::path source(path);
  const std::string list = (source.parent_path() / "_rels" / source.filename()).string() + ".rels";
  if (!has(list)) return {};
  Relations relations;
  const auto part = parse(list);
  for (const pugi::xml_node link : part->root()) {
    const std::string_view type = attribute_of(link, "Type");
    relations[std::string(attribute_of(link, "Id"))] = {
        std::string(type.substr(type.rfind('/') + 1)),
        (source.parent_path() / attribute_of(link, "Target")).lexically_normal().string()};
  }
  return relations;
}

pugi::xml_node child_of(pugi::xml_node element, std::string_view name) {
  return element.find_child([&](pugi::xml_node child) { return local_name(child.name()) == name; });
}

std::string_view attribute_of(pugi::xml_node element, std::string_view name) {
  return element.find_attribute([&](pugi::xml_attribute each) { return local_name(each.name()) == name; })
      .value();
}

void fail_damaged(std::string_view what) {
  throw Fault(std::string("the workbook is damaged: ").append(what) + "; fetch or save it again");
}

}  // namespace consec::io
