# Compiles the sources of a target together, unless CMAKE_UNITY_BUILD is OFF. Most of the time for a short file goes
# into its headers, and the steps of one algorithm can be inlined into each other. So the private names within a target
# must differ. A release build, which is slower, takes a folder at a time. A file with options of its own stays apart.
function(consec_compile_together target)
  if(DEFINED CMAKE_UNITY_BUILD AND NOT CMAKE_UNITY_BUILD)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  if(NOT CMAKE_BUILD_TYPE MATCHES "Rel")
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "in_${folder}")
  endforeach()
endfunction()
