#pragma once

#include <functional>

class QWidget;

namespace sympatry {

class Document;

/// Asks two plain questions, and offers the null model that follows from the answers. Only a curve
/// can be weighted, so advice to weight leads there.
void helpToChooseNull(QWidget* parent, Document& document, const std::function<void()>& showCurve);

} // namespace sympatry
