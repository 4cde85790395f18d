# The public headers, and a package for find_package(needlescope).
include(CMakePackageConfigHelpers)

# In a folder of their own, since "engine" and "matchers" are common names.
set(headers include/needlescope)
install(FILES src/needlescope.hpp DESTINATION ${headers})
install(DIRECTORY src/matchers DESTINATION ${headers})
install(FILES src/engine/simd.hpp DESTINATION ${headers}/engine)
install(DIRECTORY src/engine/auto DESTINATION ${headers}/engine)

set(package share/cmake/needlescope)
set(version_file ${CMAKE_BINARY_DIR}/needlescope-config-version.cmake)
install(TARGETS needlescope EXPORT needlescope-config INCLUDES DESTINATION ${headers})
install(EXPORT needlescope-config NAMESPACE needlescope:: DESTINATION ${package})
write_basic_package_version_file(${version_file} COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ${version_file} DESTINATION ${package})
