find_package(Catch2 REQUIRED)

# Tests spend their time in the library, so they are compiled for a quick build.
add_compile_options(-O0)

add_library(test-support STATIC)
kleene_add_sources(test-support support)
target_include_directories(test-support PUBLIC .)
target_compile_definitions(test-support PUBLIC KLEENE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           PRIVATE KLEENE_PROGRAM="${PROJECT_BINARY_DIR}/bin/kleene")
target_link_libraries(test-support PUBLIC kleene::kleene Catch2::Catch2 fmt::fmt hwy::hwy
                                          nlohmann_json::nlohmann_json)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

foreach(suite IN ITEMS core term semiring automaton solve decide model proof io cli corpus)
  file(GLOB present CONFIGURE_DEPENDS ${suite}/*.cpp)
  if(present)
    add_executable(test-${suite})
    kleene_add_sources(test-${suite} ${suite})
    target_link_libraries(test-${suite} PRIVATE test-support)
    if(suite MATCHES "cli|corpus")
      add_dependencies(test-${suite} kleene-cli)
    endif()
    add_test(NAME ${suite} COMMAND test-${suite})
  endif()
endforeach()
