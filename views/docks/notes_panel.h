#pragma once

#include "model/background.h"

#include <QWidget>

namespace sympatry {

class Analyses;
class Document;
struct FollowUp;

/// The warnings of the data and of the results in view.
class NotesPanel : public QWidget {
public:
    NotesPanel(Document& document, const Analyses& analyses);

private:
    void take(Document& document, const FollowUp& step);

    BackgroundTask m_rereading;
};

} // namespace sympatry
