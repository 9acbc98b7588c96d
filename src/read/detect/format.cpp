#include "read/detect/format.hpp"

#include <array>

#include "read/detect/sniff.hpp"
#include "read/error.hpp"
#include "read/graphs/table_shape.hpp"
#include "read/text/storage.hpp"

namespace consec::io {
namespace {

struct Description {
  std::string_view name;
  std::string_view extensions;
};

// In the order of Format.
constexpr std::array<Description, 12> descriptions{{{"sets", "sets"},
                                                    {"csv", "csv tsv tab"},
                                                    {"mtx", "mtx mm"},
                                                    {"preflib", "soc soi toc toi cat"},
                                                    {"edges", "edges edgelist el"},
                                                    {"graph6", "g6 graph6"},
                                                    {"sparse6", "s6 sparse6"},
                                                    {"dimacs", "dimacs col clq gr"},
                                                    {"metis", "metis graph"},
                                                    {"gml", "gml"},
                                                    {"graphml", "graphml"},
                                                    {"dot", "dot gv"}}};

std::optional<Format> format_called(std::string_view word) {
  for (std::size_t i = 0; i < descriptions.size(); ++i) {
    if (same_word(word, descriptions[i].name) || is_one_of(word, descriptions[i].extensions)) {
      return static_cast<Format>(i);
    }
  }
  return std::nullopt;
}

std::optional<Format> stated_format(Text& text, const ReadOptions& options, std::string_view choices) {
  if (text.is_workbook() && (options.format.empty() || same_word(options.format, "xlsx"))) return Format::csv;
  if (!options.format.empty()) {
    if (const auto format = format_called(options.format)) return format;
    text.fail_at(0, "unknown format " + excerpt(options.format),
                 std::string("give --format ").append(choices));
  }
  const std::string extension = extension_of(text.name());
  const std::optional<Format> format = format_called(extension);
  // These extensions are given to files of other formats too, so a clear signature overrules them.
  if (is_one_of(extension, "graph gr edges edgelist el")) {
    if (const auto signed_as = format_by_signature(text)) return signed_as;
  }
  return format ? format : format_by_signature(text);
}

[[noreturn]] void fail_unfit(const Text& text, Format format, std::string_view wanted,
                             std::string_view choices) {
  text.fail_at(0, std::string("the format ").append(name_of(format)).append(" does not hold ").append(wanted),
               std::string("use another subcommand, or give --format ").append(choices));
}

void refuse_empty(Text& text) {
  constexpr std::size_t enough = 1 << 16;
  const std::string_view start = text.peek(enough);
  if (start.size() < enough && trim(start).empty()) {
    text.fail_at(0, "the input is empty", "check the file, or the command that made it");
  }
}

}  // namespace

std::string_view name_of(Format format) { return descriptions[static_cast<std::size_t>(format)].name; }

std::string extension_of(std::string_view path) {
  const std::string name = lower_case(without_compression(path.substr(path.rfind('/') + 1)));
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

Format family_format(Text& text, const ReadOptions& options) {
  const std::optional<Format> format = stated_format(text, options, family_formats);
  if (format > Format::preflib) fail_unfit(text, *format, "a table or sets", family_formats);
  if (format != Format::sets) refuse_empty(text);
  return format ? *format : table_or_sets(text, options);
}

Format graph_format(Text& text, const ReadOptions& options) {
  const std::optional<Format> format = stated_format(text, options, graph_formats);
  if (format == Format::sets || format == Format::preflib)
    fail_unfit(text, *format, "a graph", graph_formats);
  if (format != Format::edges) refuse_empty(text);
  if (format && format != Format::csv) return *format;
  const Format guessed = format ? Format::edges : unsigned_graph_format(text, options);
  return guessed == Format::edges && adjacency_labels(text, options) ? Format::csv : guessed;
}

std::string account_of(const Text& text, Format format, std::string_view size, std::string_view details) {
  const std::string storage = text.storage().description();
  std::string account(name_of(format));
  for (const std::string_view part : {size, details, std::string_view(storage)}) {
    if (!part.empty()) account.append(", ").append(part);
  }
  return account;
}

}  // namespace consec::io
