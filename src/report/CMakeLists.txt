find_package(nlohmann_json REQUIRED)

file(GLOB_RECURSE report_sources CONFIGURE_DEPENDS *.cpp)
add_library(consec_report STATIC ${report_sources})
add_library(consec::io ALIAS consec_report)  # with all that it needs: reading, reporting and drawing
consec_compile_together(consec_report)
consec_optimise_less(consec_report 2 0)
target_link_libraries(consec_report PUBLIC consec_read consec_draw nlohmann_json::nlohmann_json)
