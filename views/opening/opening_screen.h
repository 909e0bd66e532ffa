#pragma once

#include "model/background.h"
#include "model/document/opening.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace sympatry {

class AreaFields;
class FirstRows;
class MoreFields;
class RoleFields;

/// Asks all that a file cannot say of itself, and shows the map and the count that the answers give. It
/// deletes itself once closed.
class OpeningScreen : public QDialog {
    Q_OBJECT

public:
    explicit OpeningScreen(QWidget* parent);

    /// `known` may be null; otherwise it is what the answers' columns give.
    void ask(OpeningAnswers answers, std::shared_ptr<const DataSet> known);
    const OpeningAnswers& answers() const { return m_answers; }
    bool isBusy() const { return m_work.isRunning(); }

signals:
    void chosen(const sympatry::Opening& opening);

private:
    struct Preview;

    void layOut();
    void connectFields();
    void readAgain(const ReadOptions& options);
    void askForAreaFile();
    void showAnswers();
    /// Works out what the answers give, off the GUI thread.
    void refresh();
    void showPreview(const Preview& preview);
    void showProblem(const QString& message);
    /// Accepts the answers, as soon as they are known to work.
    void start();

    OpeningAnswers m_answers;
    /// What the answers' columns give; null if that is not known yet.
    std::shared_ptr<const DataSet> m_data;
    /// What all the answers give; absent while they are being worked out, or do not work.
    std::optional<Opening> m_opening;
    bool m_startsWhenReady = false;
    BackgroundTask m_work;

    RoleFields* m_roles;
    AreaFields* m_area;
    MoreFields* m_more;
    FirstRows* m_rows;
    QLabel* m_map;
    QPlainTextEdit* m_report;
    QLabel* m_count;
    QLabel* m_problem;
    QPushButton* m_start = nullptr;
};

} // namespace sympatry
