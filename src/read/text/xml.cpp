// pugixml passes over a DOCTYPE, and so over the entities in it: <!ENTITY a "text"> makes &a; stand for the
// text. They are replaced here, before it sees the file (XML 1.0, sections 4.2 to 4.5).
#include "read/text/xml.hpp"

#include <map>
#include <vector>

#include "read/error.hpp"
#include "read/text/encoding.hpp"
#include "read/text/limit.hpp"

namespace consec::io {
namespace {

constexpr std::string_view xml_spaces = " \t\n";

/// Removes and returns the front of `rest`, up to and with `end`, or all of it.
std::string_view take_through(std::string_view& rest, std::string_view end, std::size_t from = 0) {
  const std::size_t at = rest.find(end, from);
  const std::string_view front = rest.substr(0, at == std::string_view::npos ? at : at + end.size());
  rest.remove_prefix(front.size());
  return front;
}

/// Removes and returns a comment, a CDATA section or a processing instruction, in which nothing is markup.
std::string_view take_verbatim(std::string_view& rest) {
  if (rest.starts_with("<!--")) return take_through(rest, "-->", 4);
  if (rest.starts_with("<![CDATA[")) return take_through(rest, "]]>");
  return rest.starts_with("<?") ? take_through(rest, "?>") : std::string_view();
}

void skip_xml_spaces(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(xml_spaces), rest.size()));
}

/// The name in the reference "&name;" at the start of `text`; empty if there is none.
std::string_view reference_at(std::string_view text) {
  if (!text.starts_with('&')) return {};
  const std::size_t end = text.find_first_of(";&<> \t\n\"'", 1);
  return end != std::string_view::npos && text[end] == ';' ? text.substr(1, end - 1) : std::string_view();
}

/// The text of an entity. References to characters are resolved when it is declared, others when it is used.
std::string replacement_text(std::string_view literal) {
  std::string text;
  while (!literal.empty()) {
    const std::string_view name = reference_at(literal);
    const std::string character = numbered_character(name);
    text.append(character.empty() ? literal.substr(0, 1) : character);
    literal.remove_prefix(character.empty() ? 1 : name.size() + 2);
  }
  std::replace(text.begin(), text.end(), '\n', ' ');  // which keeps the lines of the file in place
  return text;
}

class EntityExpander {
 public:
  EntityExpander(std::string_view xml, const Text& text, std::size_t first_line)
      : xml_(xml),
        text_(text),
        first_line_(first_line),
        limit_(10'000'000, "bytes in the places of XML entities", text.max_size()) {}

  std::optional<std::string> run() && {
    const std::string_view body = read_prolog();
    if (entities_.empty()) return std::nullopt;
    out_.assign(std::count(xml_.data(), body.data(), '\n'), '\n');
    open_.push_back({body, nullptr});
    while (open_.size() > 1 || !open_[0].rest.empty()) {
      if (open_.back().rest.empty()) {
        open_.back().entity->is_open = false;
        open_.pop_back();
      } else {
        pass_next();
      }
    }
    return std::move(out_);
  }

 private:
  struct Entity {
    std::optional<std::string> text;  // nothing if it is in another file
    bool is_open = false;
  };
  struct Open {
    std::string_view rest;
    Entity* entity;  // null for the file itself
  };

  /// Returns what follows the DOCTYPE.
  std::string_view read_prolog() {
    std::string_view rest = xml_;
    do {
      skip_xml_spaces(rest);
    } while (!take_verbatim(rest).empty());
    if (!take(rest, "<!DOCTYPE")) return rest;
    for (std::size_t depth = 1; depth > 0 && !rest.empty();) {
      if (!take_verbatim(rest).empty()) continue;
      const char c = rest[0];
      if (rest.starts_with("<!ENTITY")) declare(rest.substr(8));
      if (c == '<') ++depth;
      if (c == '>') --depth;
      rest.remove_prefix(1);
      if (c == '"' || c == '\'') take_through(rest, {&c, 1});
    }
    return rest;
  }

  /// The first declaration of a name holds. A parameter entity gets the name "%", which no reference has.
  void declare(std::string_view rest) {
    skip_xml_spaces(rest);
    const std::string_view name = rest.substr(0, rest.find_first_of(" \t\n<>"));
    rest.remove_prefix(name.size());
    skip_xml_spaces(rest);
    Entity entity;
    if (rest.starts_with('"') || rest.starts_with('\''))
      entity.text = replacement_text(rest.substr(1, rest.find(rest[0], 1) - 1));
    entities_.emplace(name, std::move(entity));
  }

  void pass_next() {
    std::string_view& rest = open_.back().rest;
    if (const std::string_view verbatim = is_in_tag_ ? "" : take_verbatim(rest); !verbatim.empty()) {
      out_.append(verbatim);
      return;
    }
    const std::string_view name = reference_at(rest);
    const bool is_built_in = name.starts_with('#') || name == "amp" || name == "lt" || name == "gt" ||
                             name == "quot" || name == "apos";
    if (!name.empty() && !is_built_in) {
      rest.remove_prefix(name.size() + 2);
      return open(name);
    }
    pass_character(rest[0]);
    rest.remove_prefix(1);
  }

  void pass_character(char c) {
    const bool is_quote = c == '"' || c == '\'';
    if (quote_ != 0 && is_quote && open_.size() > quote_depth_) {
      out_.append(c == '"' ? "&quot;" : "&apos;");  // a quote from an entity does not end the attribute
      return;
    }
    out_.push_back(c);
    if (quote_ != 0) {
      if (c == quote_) quote_ = 0;
    } else if (is_quote && is_in_tag_) {
      quote_ = c;
      quote_depth_ = open_.size();
    } else if (c == '<' || c == '>') {
      is_in_tag_ = c == '<';
    }
  }

  void open(std::string_view name) {
    const auto found = entities_.find(name);
    if (found == entities_.end())
      fail("the entity " + excerpt(name) + " is not declared in this file", "declare it");
    Entity& entity = found->second;
    if (!entity.text) {
      fail("the entity " + excerpt(name) + " stands for another file, which is not read",
           "put its text in its place");
    }
    if (entity.is_open) fail("the entity " + excerpt(name) + " holds itself", "correct it");
    expanded_ += entity.text->size();
    if (!limit_.allows(expanded_)) fail(limit_.complaint(), {});
    entity.is_open = true;
    open_.push_back({*entity.text, &entity});
  }

  [[noreturn]] void fail(std::string_view cause, std::string_view mend) const {
    text_.fail_at(first_line_ + std::count(out_.begin(), out_.end(), '\n'), cause, mend);
  }

  std::string_view xml_;
  const Text& text_;
  std::size_t first_line_;
  Limit limit_;
  std::map<std::string_view, Entity> entities_;
  std::vector<Open> open_;  // the file, then the entities that are being replaced, the innermost last
  std::string out_;
  std::uint64_t expanded_ = 0;
  bool is_in_tag_ = false;
  char quote_ = 0;               // that opened the attribute being passed, or 0
  std::size_t quote_depth_ = 0;  // the size of open_ at that quote
};

}  // namespace

std::optional<std::string> expand_entities(std::string_view xml, const Text& text, std::size_t first_line) {
  return EntityExpander(xml, text, first_line).run();
}

}  // namespace consec::io
