#include "output_file.hpp"

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "read/reading.hpp"

namespace consec::cli {
namespace {

namespace fs = std::filesystem;
using namespace io;

class Output : public testing::Test {
 protected:
  void SetUp() override { fs::create_directories(folder_); }
  void TearDown() override { fs::remove_all(folder_); }

  static void write(const fs::path& path, const std::string& content) {
    OutputFile file(path);
    file.stream() << content;
    file.commit();
  }
  static std::string content_of(const fs::path& path) {
    std::ostringstream content;
    content << std::ifstream(path).rdbuf();
    return content.str();
  }

  const fs::path folder_ = fs::temp_directory_path() / ("consec-io-" + std::to_string(getpid()));
};

TEST_F(Output, IsWholeOrAbsent) {
  write(folder_ / "a", "old");
  OutputFile(folder_ / "a").stream() << std::string(1 << 20, 'x');
  OutputFile(folder_ / "b").stream() << "new";
  EXPECT_EQ(content_of(folder_ / "a"), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder_), {}), 1);
  EXPECT_THROW(write(folder_ / "missing" / "a", ""), Error);
  EXPECT_THROW(write(folder_, ""), Error);
}

TEST_F(Output, KeepsLinksAndPermissions) {
  write(folder_ / "a", "old");
  fs::permissions(folder_ / "a", fs::perms(0640));
  fs::create_symlink("a", folder_ / "link");
  write(folder_ / "link", "new");
  EXPECT_EQ(content_of(folder_ / "a"), "new");
  EXPECT_EQ(fs::status(folder_ / "a").permissions(), fs::perms(0640));
}

TEST_F(Output, GzipRoundTrips) {
  write(folder_ / "t.csv.gz", "1,0\n");
  const std::string packed = content_of(folder_ / "t.csv.gz");
  EXPECT_PRED2(contains, read_family(folder_ / "t.csv.gz").account, "gzip");
  check_families({{"t.csv.gz", packed + packed, "1,2|1=10|2=10"},
                  {"t", packed.substr(0, packed.size() - 1), "!truncated"},
                  {"t", packed + "rubbish", "!damaged"}});
}

}  // namespace
}  // namespace consec::cli
