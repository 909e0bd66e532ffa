#pragma once

#include "views/pages/answer.h"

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
    void setAnswer(const Answer& answer);
    void setShowsWarnings(bool shows);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fit(); }
    void changeEvent(QEvent* event) override;

private:
    void lightenDetail();
    void fit();
    void shareWidth();

    QLabel* m_headline;
    QLabel* m_detail;
    QWidget* m_text;
    NotesPanel* m_warnings;
    QAction* m_taller;
};

} // namespace sympatry
