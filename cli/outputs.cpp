#include "outputs.hpp"

#include <filesystem>
#include <list>
#include <stdexcept>
#include <utility>

#include "read/error.hpp"
#include "read/text/scan.hpp"
#include "read/text/unwrap.hpp"
#include "read/workbook/workbook.hpp"

namespace consec::cli {
namespace {

namespace fs = std::filesystem;

/// Whether `path` is the name for a workbook, or there is one at it. Text is often named .xls on purpose.
bool is_for_workbook(const std::string& path) {
  const std::string extension = fs::path(io::without_compression(path)).extension();
  if (io::is_one_of(extension, ".xlsx .xlsm .xlsb .ods")) return true;
  std::error_code failed;
  if (is_standard_output(path) || !fs::is_regular_file(path, failed)) return false;
  try {
    return io::may_be_workbook(io::Unwrapped(io::file_bytes(path)).head());
  } catch (const io::Error&) {
    return false;  // it cannot be read, so it is not the input
  }
}

/// Whether both lead to one ordinary file, which need not exist yet.
bool same_file(const std::string& a, const std::string& b) {
  std::error_code failed;
  if (a == "-" || b == "-" || fs::is_other(a, failed)) return false;
  const auto place_of = [&](const std::string& path) {
    return fs::weakly_canonical(fs::absolute(path, failed), failed);
  };
  return !place_of(a).empty() && place_of(a) == place_of(b);
}

[[noreturn]] void fail_clash(const std::string& first, const std::string& second, const std::string& place) {
  throw std::invalid_argument(first + " and " + second + " both want " + place + "; give " + second +
                              " another file name");
}

}  // namespace

void Outputs::add(const std::string& flag, const std::string& path, Writer writer) {
  if (path.empty()) return;
  if (arguments_.json && is_standard_output(path)) fail_clash("--json", flag, "standard output");
  for (const Output& other : outputs_) {
    if (is_standard_output(other.path) && is_standard_output(path)) {
      fail_clash(other.flag, flag, "standard output");
    }
    if (same_file(other.path, path)) fail_clash(other.flag, flag, path);
  }
  if (flag != "--write" && same_file(arguments_.file, path)) {
    throw std::invalid_argument(flag + " would replace the input, " + path + "; give it another file name");
  }
  if (is_for_workbook(path)) {
    throw std::invalid_argument(flag + " writes text, which must not take the place of the workbook " + path +
                                "; give it another file name" +
                                (flag == "--write" ? ", ending in .csv" : ""));
  }
  outputs_.push_back({flag, path, std::move(writer)});
}

void Outputs::remove(const std::string& flag) {
  std::erase_if(outputs_, [&](const Output& output) { return output.flag == flag; });
}

void Outputs::Output::write_to(std::ostream& out) const {
  try {
    writer(out);
  } catch (const std::length_error& too_large) {
    throw io::Error(flag + " " + path, 0, too_large.what(), "leave out " + flag);
  }
}

void Outputs::write(Console& console) const {
  Progress::stage("writing");
  std::list<OutputFile> files;
  for (const Output& output : outputs_) {
    if (!is_standard_output(output.path)) output.write_to(files.emplace_back(output.path).stream());
  }
  for (OutputFile& file : files) file.commit();
  // Last, because a closed pipe ends the run on the spot and would leave the temporary files behind.
  for (const Output& output : outputs_) {
    if (is_standard_output(output.path)) output.write_to(console.answer());
  }
}

}  // namespace consec::cli
