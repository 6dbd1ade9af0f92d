add_library(kleene STATIC)
add_library(kleene::kleene ALIAS kleene)

set(modules core term semiring automaton solve decide model proof io)
list(TRANSFORM modules PREPEND kleene/)
kleene_add_sources(kleene ${modules})
kleene_enable_warnings(kleene)

target_compile_features(kleene PUBLIC cxx_std_20)
target_include_directories(kleene PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_definitions(kleene PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
target_link_libraries(
  kleene
  PUBLIC Boost::headers kleene::gmp
  PRIVATE Boost::graph
          absl::flat_hash_map
          absl::flat_hash_set
          absl::inlined_vector
          fmt::fmt
          hwy::hwy
          kleene::cadical
          kleene::flint
          nlohmann_json::nlohmann_json
          pugixml::pugixml
          range-v3::range-v3
          TBB::tbb
          Threads::Threads)
