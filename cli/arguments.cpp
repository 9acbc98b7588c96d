#include "arguments.hpp"

#include "progress.hpp"

namespace consec::cli {

void add_common_options(Options& options, CommonArguments& arguments, const std::string& formats) {
  options.text("FILE", "", arguments.file, "The input; absent or - is standard input");
  options.flag("--json", arguments.json, "Print the whole answer as one JSON object");
  options.flag("-q,--quiet", arguments.quiet, "Print nothing: the exit status is the answer");
  io::ReadOptions& read = arguments.read;
  read.watcher = Progress::read_watcher();
  options.start_group("Input (found by itself unless given)");
  options.text("--format", "NAME", read.format, formats);
  options.text("--encoding", "NAME", read.encoding, "Any that iconv knows, such as latin2");
  options.number<std::size_t>("--skip", read.skip, "Pass over the first N lines");
  options.number<std::size_t>("--max-size", read.max_size,
                              "The most elements, sets or vertices to accept (100000000)");
}

void add_table_options(Options& options, io::ReadOptions& read) {
  options.text("--delimiter", "D", read.delimiter, "comma, semicolon, tab, blank or one character");
  options.text("--sheet", "NAME", read.sheet, "The sheet of an Excel workbook");
  options.text("--fields", "A,B", read.fields, "The columns to read of an edge list or a long table");
  options.choice("header", read.header, "The first row names the columns");
  options.choice("names", read.names, "The first column names the rows");
  const auto choose = [&read](std::size_t value) { read.na = value == 1; };
  options.word("--na", {"0", "1"}, choose, "What a missing value (NA, NaN, ?) counts as");
}

}  // namespace consec::cli
