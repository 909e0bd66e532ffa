#pragma once

#include <QWidget>

class QLabel;

namespace sympatry {

class Analyses;
class Document;
class NotesPanel;

/// The verdict, with the warnings beside it. Its height is the same for every verdict, so that the pictures
/// hold still.
class AnswerBar : public QWidget {
public:
    AnswerBar(Document& document, const Analyses& analyses, const QList<QAction*>& commands);

    /// Call it after each change of the analyses: it also fits the warnings.
    void setHeadline(const QString& text);
    void setShowsWarnings(bool shows);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fit(); }

private:
    void fit();
    void shareWidth();

    QLabel* m_headline;
    NotesPanel* m_warnings;
    QAction* m_taller;
};

} // namespace sympatry
