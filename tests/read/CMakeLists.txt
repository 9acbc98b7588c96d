if(TARGET consec_read)
  consec_add_test(read consec_read)
endif()
