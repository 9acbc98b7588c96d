find_package(ZLIB REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(BZip2 REQUIRED)
find_package(Iconv REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CGRAPH REQUIRED IMPORTED_TARGET libcgraph)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(MINIZIP REQUIRED IMPORTED_TARGET minizip)

file(GLOB_RECURSE read_sources CONFIGURE_DEPENDS *.cpp)
add_library(consec_read STATIC ${read_sources})
consec_compile_together(consec_read)
consec_pad_jumps(consec_read)
consec_optimise_less(consec_read 3 0)
target_include_directories(consec_read PUBLIC ${PROJECT_SOURCE_DIR}/src)
# fmt from its headers: Clang cannot link the templates of a libfmt 9 that GCC built.
target_link_libraries(consec_read
  PUBLIC consec::consec fmt::fmt-header-only
  PRIVATE ZLIB::ZLIB LibLZMA::LibLZMA BZip2::BZip2 PkgConfig::ZSTD PkgConfig::MINIZIP
          Iconv::Iconv pugixml::pugixml nlohmann_json::nlohmann_json PkgConfig::CGRAPH)
