#pragma once

#include "model/data/doubts.h"
#include "model/data/source.h"

#include <functional>

class QWidget;

namespace sympatry {

// What only the user can say of a file. Cancel calls nothing.

/// Shows some of the file's words in each code page, starting with the one in use or else the likeliest.
void askForEncoding(QWidget* parent, const Source& source, const std::function<void(const QString&)>& chosen);

void askToSettle(QWidget* parent, const Doubt& doubt, const std::function<void(const ColumnChoice&)>& chosen);

} // namespace sympatry
