# The layout is the same under every prefix, since the program finds its files relative to itself.
install(TARGETS cocogen DESTINATION bin)
install(DIRECTORY coq-lib/ DESTINATION lib/cocogen/CHP
        FILES_MATCHING PATTERN "*.v" PATTERN "*.vo" PATTERN "*.glob")
install(DIRECTORY specs schema DESTINATION share/cocogen OPTIONAL)
install(DIRECTORY docs DESTINATION share/doc/cocogen OPTIONAL)
install(DIRECTORY examples DESTINATION share/doc/cocogen OPTIONAL
        FILES_MATCHING PATTERN "*.v" PATTERN "*.yaml" PATTERN "*.xml")
install(FILES LICENSE README.md DESTINATION share/doc/cocogen OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The cocogen authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${PROJECT_DESCRIPTION}")
set(CPACK_PACKAGE_DESCRIPTION "It reads equations in YAML or XML, infers their productivity, and writes
definitions that compute, with proofs that Rocq checks.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, make")

# A .vo file loads only in the build of Rocq that compiled it.
execute_process(COMMAND dpkg-query --show "--showformat=\${Version}" coq
                OUTPUT_VARIABLE coq_version ERROR_QUIET)
if(coq_version)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "coq (= ${coq_version}), libcoq-stdlib")
endif()
include(CPack)
