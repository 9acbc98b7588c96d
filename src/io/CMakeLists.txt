find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(Threads REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx gmp)
pkg_check_modules(CGRAPH REQUIRED IMPORTED_TARGET libcgraph)

file(GLOB_RECURSE io_sources CONFIGURE_DEPENDS *.cpp)
add_library(consec_io STATIC ${io_sources})
consec_compile_together(consec_io)
consec_pad_jumps(consec_io)
consec_optimise_less(consec_io 3 0)
add_library(consec::io ALIAS consec_io)
target_include_directories(consec_io PUBLIC ${PROJECT_SOURCE_DIR}/src)
# fmt from its headers: Clang cannot link the templates of a libfmt 9 that GCC built.
target_link_libraries(consec_io
  PUBLIC consec::consec consec_draw fmt::fmt-header-only nlohmann_json::nlohmann_json Threads::Threads
  PRIVATE PkgConfig::GMP ZLIB::ZLIB Iconv::Iconv pugixml::pugixml PkgConfig::CGRAPH)
