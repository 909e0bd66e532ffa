#pragma once

#include <QtGlobal>

namespace sympatry {

/// Call it first of all.
void prepareProcess();

/// Points PROJ, GDAL and Fontconfig to the data that came with the program, if any did. Call it before there
/// is an application object.
void useBundledData(char* programName);

/// Whether windows come from a display server, which may be absent.
constexpr bool usesDisplayServer =
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    true;
#else
    false;
#endif

bool hasDisplay();
bool errorsGoToTerminal();

} // namespace sympatry
