#pragma once

#include "model/background.h"
#include "model/document/analyses.h"
#include "model/document/generation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace sympatry {

class ParameterForm;

/// Makes data from a generator, and makes it again as the sliders move.
class GeneratorPanel : public QWidget {
    Q_OBJECT

public:
    /// Runs its argument once it is safe to replace what is open.
    using Guard = std::function<void(const std::function<void()>&)>;

    GeneratorPanel(Document& document, Guard guard);

    /// Shows a recipe whose data has just been opened, so that the sliders carry on from it.
    void adopt(const Recipe& recipe);

private:
    const Generator& generator() const;
    void showGenerator(const ParameterValues& values = {});
    void request();
    void draw();
    void use(const Opened& made, const std::string& generator);

    Document& m_document;
    Guard m_guard;
    QComboBox* m_list;
    QLabel* m_description;
    ParameterForm* m_parameters;
    QCheckBox* m_onLayer;
    QSpinBox* m_seed;
    QLabel* m_problem;
    BackgroundTask m_drawing;
    bool m_drawAgain = false;
    /// The last real data that was open, and the last made here.
    std::shared_ptr<const DataSet> m_base;
    std::shared_ptr<const DataSet> m_made;
    std::string m_madeBy;
};

} // namespace sympatry
