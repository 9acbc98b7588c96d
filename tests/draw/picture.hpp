#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>
#include <string>
#include <vector>

#include "draw/draw.hpp"
#include "draw/planar_subgraph.hpp"

namespace consec::test {

inline draw::NameOf numbered(const std::string& prefix) {
  return [prefix](std::uint32_t id) { return prefix + std::to_string(id); };
}

/// What write_svg gives for some arguments, parsed.
class Picture {
 public:
  template <class... Arguments>
  explicit Picture(const Arguments&... arguments) {
    std::ostringstream out;
    draw::write_svg(out, arguments...);
    source = out.str();
    EXPECT_TRUE(document_.load_string(source.c_str(), pugi::parse_default | pugi::parse_ws_pcdata_single));
    EXPECT_EQ(source.find('\0'), std::string::npos);
  }

  [[nodiscard]] pugi::xpath_node_set all(const std::string& xpath) const {
    pugi::xpath_node_set nodes = document_.select_nodes(xpath.c_str());
    nodes.sort();
    return nodes;
  }
  [[nodiscard]] std::size_t count(const std::string& role) const {
    return all("//*[@class='" + role + "']").size();
  }
  /// How many text elements hold exactly `text`.
  [[nodiscard]] std::size_t times_shown(const std::string& text) const {
    const pugi::xpath_node_set texts = all("//text");
    return std::count_if(texts.begin(), texts.end(),
                         [&](auto item) { return item.node().child_value() == text; });
  }
  [[nodiscard]] double side(const char* name) const {
    return document_.first_child().attribute(name).as_double();
  }

  std::string source;

 private:
  pugi::xml_document document_;
};

/// The numbers in the data of a path, as they are written.
inline std::vector<std::string> numbers_of(pugi::xml_node path) {
  std::string data = path.attribute("d").value();
  std::replace_if(
      data.begin(), data.end(), [](char c) { return c >= 'A'; }, ' ');
  std::istringstream in(data);
  std::vector<std::string> numbers;
  for (std::string number; in >> number;) numbers.push_back(number);
  return numbers;
}

}  // namespace consec::test
