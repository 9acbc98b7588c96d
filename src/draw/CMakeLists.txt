file(GLOB_RECURSE draw_sources CONFIGURE_DEPENDS *.cpp)
add_library(consec_draw STATIC ${draw_sources})
consec_compile_together(consec_draw)
set_target_properties(consec_draw PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(consec_draw PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
target_link_libraries(consec_draw PUBLIC consec::consec)
# Without fused multiply-add, every processor draws the same picture.
target_compile_options(consec_draw PRIVATE "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off;-fno-math-errno>")
consec_optimise_less(consec_draw 2 1)
