// Chooses a format. --format and a telling extension are obeyed. Else a signature, such as a banner, decides.
// Text without one is shown to every format: the first that is sure of it wins, else the only one that finds
// it possible. If several do, the file is refused, since a wrong guess would answer about other data.
#include "read/detect/format.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

#include "read/detect/sniff.hpp"
#include "read/error.hpp"
#include "read/families/set_notations.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/table/csv.hpp"
#include "read/text/compression.hpp"
#include "read/text/storage.hpp"

namespace consec::io {
namespace {

template <class Test>
const Format* first_format(Test test) {
  for (const Format& format : all_formats()) {
    if (test(format)) return &format;
  }
  return nullptr;
}

const Format& format_named(std::string_view name) {
  return *first_format([&](const Format& format) { return format.name == name; });
}

class Detector {
 public:
  Detector(Text& text, const ReadOptions& options, bool wants_graph)
      : text_(text), options_(options), wants_graph_(wants_graph), extension_(extension_of(text.name())) {}

  const Format& choose() {
    const Format* format = options_.format.empty() ? nullptr : &stated();
    if (wants_planar_code(format)) {
      check_fit(format_named("planar_code"));
      return format_named("planar_code");
    }
    text_.skip_lines(options_.skip);
    const bool is_stated = format != nullptr && format->name != "xlsx";
    if (!is_stated) format = text_.is_workbook() ? &format_named("csv") : by_extension_or_signature();
    if (format != nullptr) check_fit(*format);
    if (format == nullptr || !format->may_be_empty) refuse_empty();
    // Under the name csv go edge lists, matrices and long tables too.
    const bool is_delimited = format != nullptr && format->name == "csv" && (wants_graph_ || !is_stated);
    Probe probe(text_, options_, is_delimited);
    if (format == nullptr || is_delimited) format = &by_evidence(probe);
    if (format->name == (is_stated ? "csv" : "edges")) refuse_packed_rows(text_);
    if (format->name == "edges") doubt_edges(probe, is_stated);
    if (format->name == "sets" && !is_stated && extension_ != "sets") warn_of_set_lines(text_, options_);
    if (!options_.fields.empty() && !is_one_of(format->name, "edges long")) {
      text_.fail_at(
          0,
          std::string("this is ").append(format->noun) + ", and --fields is for edge lists and long tables",
          "leave it out");
    }
    return *format;
  }

 private:
  [[nodiscard]] const std::string& choices() const { return wants_graph_ ? graph_formats : family_formats; }

  [[noreturn]] void fail_foreign(std::string_view name) const {
    text_.fail_at(0, std::string("this is ").append(name).append(", which consec does not read"),
                  wants_graph_ ? "save the graph as GraphML or as an edge list" : "save the data as CSV");
  }

  [[nodiscard]] const Format& stated() const {
    const std::string& word = options_.format;
    const Format* format = first_format([&](const Format& each) {
      return same_word(word, each.name) || is_one_of(word, each.extensions) || is_one_of(word, each.shared) ||
             is_one_of(word, each.usual);
    });
    if (format != nullptr) return *format;
    if (!foreign_format_called(word).empty()) fail_foreign(foreign_format_called(word));
    text_.fail_at(0, "unknown format " + excerpt(word), "give --format " + choices());
  }

  /// Without its header, planar_code shows by its extension and its zero bytes.
  [[nodiscard]] bool wants_planar_code(const Format* stated) const {
    if (stated != nullptr) return stated->name == "planar_code";
    const bool is_binary = contains(text_.first_bytes(), std::string_view("\0", 1));
    return is_planar_code(text_) || (is_binary && is_one_of(extension_, format_named("planar_code").usual));
  }

  void check_fit(const Format& format) const {
    if (wants_graph_ ? format.read_graph != nullptr : format.read_family != nullptr) return;
    text_.fail_at(0,
                  std::string("the format ").append(format.name) + " does not hold " +
                      (wants_graph_ ? "a graph" : "a table or sets"),
                  wants_graph_ ? "use consec order" : "use a subcommand for graphs, such as consec planar");
  }

  const Format* by_extension_or_signature() {
    if (const Format* told =
            first_format([&](const Format& each) { return is_one_of(extension_, each.extensions); }))
      return told;
    const Format* shared =
        first_format([&](const Format& each) { return is_one_of(extension_, each.shared); });
    const Format* signed_as = first_format(
        [&](const Format& each) { return each.has_signature != nullptr && each.has_signature(text_); });
    // Adjacency lists look like sets, and like some formats that are not read.
    const bool is_lists = signed_as != nullptr && signed_as->name == "adjacency";
    if (signed_as != nullptr && !is_lists) return signed_as;
    for (const std::string_view foreign : {foreign_format_in(text_), foreign_format_called(extension_)}) {
      if (!foreign.empty()) fail_foreign(foreign);
    }
    return is_lists && (wants_graph_ || has_numbered_lists(text_)) ? signed_as : shared;
  }

  void refuse_empty() const {
    constexpr std::size_t enough = 1 << 16;
    const std::string_view start = text_.peek(enough);
    if (start.size() < enough && trim(start).empty()) {
      text_.fail_at(0, "the input is empty", "check the file, or the command that made it");
    }
  }

  const Format& by_evidence(Probe& probe) const {
    std::vector<const Format*> possible;
    for (const Format& format : all_formats()) {
      const auto weigh = wants_graph_ ? format.weigh_graph : format.weigh_family;
      if (weigh == nullptr || (probe.is_delimited && !format.is_delimited)) continue;
      const Evidence evidence = weigh(probe);
      if (evidence == Evidence::no) continue;
      if (evidence == Evidence::surely || is_one_of(extension_, format.usual)) return format;
      possible.push_back(&format);
    }
    if (possible.size() == 1) return *possible[0];
    if (possible.empty()) fail_other_lists(probe.list_shape().kind);
    fail_undecided(possible);
  }

  [[noreturn]] void fail_other_lists(ListShape::Kind kind) const {
    if (kind == ListShape::Kind::without_vertices) {
      text_.fail_at(0, "these lines look like adjacency lists without their vertices",
                    "open each line with its vertex and a colon");
    }
    if (kind == ListShape::Kind::with_degrees) {
      text_.fail_at(0, "these lines look like adjacency lists with the number of neighbours",
                    "remove those numbers");
    }
    text_.fail_at(
        0, "the lines differ in length as in no edge list, and first names repeat as in no adjacency lists",
        "save the graph with two names a line, and put names with blanks in double quotes");
  }

  /// Whether the reader gets through the sample, or at worst asks for a further flag.
  [[nodiscard]] bool can_read(const Format& format) const {
    if (!text_.is_sampled_whole()) return true;
    ReadOptions options = options_;
    // Once stated, the edge reader would stop asking whether the lines are edges.
    if (format.name != "edges") options.format = format.name;
    options.watcher = {};
    Text sample = text_.sample();
    TablePlaces places;
    try {
      if (wants_graph_) format.read_graph(sample, options);
      if (!wants_graph_) format.read_family(sample, options, places);
    } catch (const Error& error) {
      return contains(error.what(), "cannot tell whether the first") || contains(error.what(), "--na 0") ||
             contains(error.what(), "--fields");
    }
    return true;
  }

  [[noreturn]] void fail_undecided(const std::vector<const Format*>& possible) const {
    std::vector<const Format*> readable;
    std::copy_if(possible.begin(), possible.end(), std::back_inserter(readable),
                 [&](const Format* format) { return can_read(*format); });
    std::string nouns;
    std::string flags;
    for (const Format* format : readable.empty() ? possible : readable) {
      nouns.append(nouns.empty() ? "" : " or ").append(format->noun);
      flags.append(flags.empty() ? "give --format " : " or --format ").append(format->name);
    }
    if (readable.empty())
      text_.fail_at(0, "this looks like " + nouns + ", but reads as neither", "check the file");
    text_.fail_at(0, "cannot tell whether this is " + nouns, readable.size() == 1 ? flags + " if so" : flags);
  }

  /// Two names and the rest ignored: that reads adjacency lists too, as another graph.
  void doubt_edges(Probe& probe, bool is_stated) const {
    using Kind = ListShape::Kind;
    if (is_stated && has_marked_lists(text_)) return;  // the reader refuses these
    const ListShape shape =
        is_stated && has_numbered_lists(text_) ? ListShape{Kind::lists} : probe.list_shape();
    if (shape.kind == Kind::edges || (is_stated && shape.kind != Kind::lists)) return;
    if (shape.kind == Kind::lists && !is_stated && !shape.is_triples) {
      text_.fail_at(0, "this file is named as an edge list, but its lines look like adjacency lists",
                    "give --format adjacency");
    }
    const std::string_view mend = !shape.is_readable() ? "if they are edges, give --format edges"
                                  : is_stated          ? "if they are, give --format adjacency"
                                                       : "give --format adjacency or --format edges";
    warn(options_.watcher, text_.name(), 0,
         "only two names of each line are read, but the lines could be adjacency lists", mend);
  }

  Text& text_;
  const ReadOptions& options_;
  bool wants_graph_;
  std::string extension_;
};

}  // namespace

const Format& family_format(Text& text, const ReadOptions& options) {
  return Detector(text, options, false).choose();
}

const Format& graph_format(Text& text, const ReadOptions& options) {
  return Detector(text, options, true).choose();
}

std::string extension_of(std::string_view path) {
  const std::string name = lower_case(without_compression(path.substr(path.rfind('/') + 1)));
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

bool is_table_file(const Text& text) {
  return text.is_workbook() || is_one_of(extension_of(text.name()), "csv tsv");
}

std::string account_of(const Text& text, const Format& format, std::string_view size,
                       std::string_view details) {
  const std::string stored = text.storage().description();
  std::string account(format.name);
  for (const std::string_view part : {size, details, std::string_view(stored)}) {
    if (!part.empty()) account.append(", ").append(part);
  }
  return account;
}

std::string summary_name(const Text& text, const Format& format) {
  return std::string(text.is_workbook() ? "xlsx" : format.name);
}

}  // namespace consec::io
