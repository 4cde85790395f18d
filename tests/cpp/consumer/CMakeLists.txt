cmake_minimum_required(VERSION 3.21)
project(example LANGUAGES CXX)

if(INSTALLED)
  find_package(needlescope 0.3 REQUIRED)
else()
  add_subdirectory(../../.. needlescope)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE needlescope::needlescope)
