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
  void SetUp() override { fs::create_directories(folder); }
  void TearDown() override { fs::remove_all(folder); }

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

  const fs::path folder = fs::temp_directory_path() / ("consec-io-" + std::to_string(getpid()));
};

TEST_F(Output, IsWholeOrAbsent) {
  write(folder / "a", "old");
  OutputFile(folder / "a").stream() << std::string(1 << 20, 'x');
  OutputFile(folder / "b").stream() << "new";
  EXPECT_EQ(content_of(folder / "a"), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 1);
  EXPECT_THROW(write(folder / "missing" / "a", ""), Error);
  EXPECT_THROW(write(folder, ""), Error);
}

TEST_F(Output, KeepsLinksAndPermissions) {
  write(folder / "a", "old");
  fs::permissions(folder / "a", fs::perms(0640));
  fs::create_symlink("a", folder / "link");
  write(folder / "link", "new");
  EXPECT_EQ(content_of(folder / "a"), "new");
  EXPECT_EQ(fs::status(folder / "a").permissions(), fs::perms(0640));
}

TEST_F(Output, GzipRoundTrips) {
  write(folder / "t.csv.gz", "1,0\n");
  const std::string packed = content_of(folder / "t.csv.gz");
  EXPECT_PRED2(contains, read_family(folder / "t.csv.gz").account, "gzip");
  check_families({{"t.csv.gz", packed + packed, "1,2|1=10|2=10"},
                  {"t", packed.substr(0, packed.size() - 1), "!truncated"},
                  {"t", packed + "rubbish", "!damaged"}});
}

}  // namespace
}  // namespace consec::cli
