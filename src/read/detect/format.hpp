#pragma once

#include <span>
#include <string>
#include <string_view>

#include "read/detect/evidence.hpp"
#include "read/options.hpp"
#include "read/text/text.hpp"

namespace consec::io {

struct EdgeList;
struct NamedFamily;
struct TablePlaces;
class Probe;

/// A row of the table of formats. What a format cannot do or show is null.
struct Format {
  std::string_view name;
  /// For messages: "an edge list".
  std::string_view noun;
  /// These lists are separated by blanks. An extension that other formats use too is `shared`: a signature
  /// overrules it. One that is merely `usual` only settles a doubt.
  std::string_view extensions{};
  std::string_view shared{};
  std::string_view usual{};
  /// Whether a file that is called .csv, or a sheet of a workbook, may be in this format.
  bool is_delimited = false;
  bool may_be_empty = false;
  /// Whether people would speak of its rows and columns, not of sets and elements.
  bool is_table = false;

  /// Whether a banner or keywords of this format open the text.
  bool (*has_signature)(Text&) = nullptr;
  /// For text that has no signature.
  Evidence (*weigh_family)(Probe&) = nullptr;
  Evidence (*weigh_graph)(Probe&) = nullptr;

  NamedFamily (*read_family)(Text&, const ReadOptions&, TablePlaces&) = nullptr;
  EdgeList (*read_graph)(Text&, const ReadOptions&) = nullptr;
};

std::span<const Format> all_formats();

/// The format of a file of sets, from the options, else the extension, else the content.
/// Fails for a graph format, and where the content could be two things.
const Format& family_format(Text& text, const ReadOptions& options);

/// Likewise for a file that holds a graph. `csv` stands for an adjacency matrix.
const Format& graph_format(Text& text, const ReadOptions& options);

/// The lower-case extension of `path`, without the dot, and not counting that of a compression.
std::string extension_of(std::string_view path);

/// Whether the file is called .csv or .tsv, or is a workbook.
bool is_table_file(const Text& text);

/// "csv, 8 rows x 13 columns, " and so on: the parts, with the compression and any encoding but UTF-8.
std::string account_of(const Text& text, const Format& format, std::string_view size,
                       std::string_view details);

/// The format as InputSummary has it.
std::string summary_name(const Text& text, const Format& format);

}  // namespace consec::io
