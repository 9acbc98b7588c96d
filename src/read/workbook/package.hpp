#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "read/text/limit.hpp"

namespace consec::io {

/// An XML file of a package.
struct Part {
  std::string bytes;  // which the document points into
  pugi::xml_document document;

  [[nodiscard]] pugi::xml_node root() const { return document.document_element(); }
};

/// A link from one part to another.
struct Relation {
  std::string type;  // the last word of its address, such as "worksheet"
  std::string path;
};
using Relations = std::map<std::string, Relation, std::less<>>;  // by id

/// A zip archive of XML files that link to each other (ECMA-376, part 2). Every failure throws Fault.
class Package {
 public:
  /// `file` must outlive it.
  Package(std::string_view file, std::size_t max_size);
  Package(const Package&) = delete;
  Package& operator=(const Package&) = delete;
  ~Package();

  [[nodiscard]] bool has(std::string_view path) const;
  std::string read(std::string_view path);
  std::unique_ptr<Part> parse(std::string_view path);
  /// The links from the part at `path`; "" stands for the package itself.
  Relations relations_of(std::string_view path);

 private:
  struct Zip;

  std::unique_ptr<Zip> zip_;
  Limit bytes_limit_;
  Limit nodes_limit_;
  std::uint64_t unpacked_ = 0;
};

/// These two pay no heed to the prefixes of namespaces. What is missing is empty.
pugi::xml_node child_of(pugi::xml_node element, std::string_view name);
std::string_view attribute_of(pugi::xml_node element, std::string_view name);

[[noreturn]] void fail_damaged(std::string_view what);

}  // namespace consec::io
