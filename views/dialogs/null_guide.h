#pragma once

class QWidget;

namespace sympatry {

class Document;

/// Asks two plain questions, and offers the null model that follows from the answers.
void helpToChooseNull(QWidget* parent, Document& document);

} // namespace sympatry
