#pragma once

#include <QWidget>

namespace sympatry {

class Analyses;
class Document;

/// The warnings of the data and of the results in view.
class NotesPanel : public QWidget {
public:
    NotesPanel(const Document& document, const Analyses& analyses);
};

} // namespace sympatry
