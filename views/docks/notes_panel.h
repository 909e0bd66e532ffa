#pragma once

#include "model/background.h"
#include "model/caution.h"

#include <QScrollArea>

#include <vector>

class QLabel;

namespace sympatry {

class Analyses;
class Document;
class FollowUpBar;

/// The warnings of the data and of the results in view, worst first, each beside the buttons that mend it.
class NotesPanel : public QScrollArea {
public:
    NotesPanel(Document& document, const Analyses& analyses);

    /// It shows only while it is wanted and has something to say.
    void setWanted(bool isWanted);
    /// The height that the first warning needs in a panel of this width.
    int heightOfWorst(int width) const;

private:
    struct Row {
        QWidget* whole;
        QLabel* text;
        FollowUpBar* remedies;
    };

    void present(const Cautions& cautions);
    void addRow();
    void take(const FollowUp& step);

    Document& m_document;
    std::vector<Row> m_rows;
    /// The id of the first warning. The panel scrolls back to the top when another takes its place.
    std::string_view m_worst;
    bool m_isWanted = true;
    BackgroundTask m_rereading;
};

} // namespace sympatry
