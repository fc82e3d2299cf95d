# Run as a script by rhythmlab_describe_build. The file is touched only when its text changes.
# A copy without .git may lie inside another repository, whose commit git would then give.
if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/../.git)
  execute_process(COMMAND git describe --always --dirty --abbrev=12 WORKING_DIRECTORY ${CMAKE_CURRENT_LIST_DIR}
                  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if(NOT commit)
  set(commit unknown)
endif()
string(STRIP "${flags}" flags)
file(CONFIGURE OUTPUT ${source} @ONLY ESCAPE_QUOTES CONTENT [=[
#include "framework/build.hpp"
// Of a fixed size, so that another commit of the same code moves nothing else in the program.
static char commit[128] = "@commit@";
rhythmlab::Build rhythmlab::this_build() { return {"@version@", commit, "@compiler@", "@flags@", "@libraries@"}; }
]=])
