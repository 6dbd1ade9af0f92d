# A user's project. It finds an installed kleene, or with KLEENE_REPOSITORY fetches the sources.
cmake_minimum_required(VERSION 3.22)
project(outside CXX)

if(KLEENE_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(kleene GIT_REPOSITORY "${KLEENE_REPOSITORY}" GIT_TAG "${KLEENE_COMMIT}")
  FetchContent_MakeAvailable(kleene)
else()
  find_package(kleene 1.0 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE kleene::kleene)
