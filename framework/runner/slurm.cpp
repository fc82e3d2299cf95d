#include "framework/runner/slurm.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "framework/store/disk.hpp"
#include "framework/store/key.hpp"
#include "framework/store/merge.hpp"

namespace rhythmlab {
namespace {

namespace fs = std::filesystem;

std::string shell_word(const std::string& text) {
  constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_=+.,:/";
  if (!text.empty() && text.find_first_not_of(plain) == text.npos) return text;
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

/// A path as `--output` wants it. Slurm expands `%`, but not in a pattern that has a backslash.
std::string log_pattern(const std::string& path) {
  const char special = path.find('\\') != path.npos ? '\\' : '%';
  std::string pattern;
  for (const char letter : path) pattern.append(letter == special ? 2 : 1, letter);
  return pattern;
}

/// What a shell command prints. Its complaints go straight to the user.
std::string output_of(const std::string& command) {
  std::string text;
  if (std::FILE* pipe = popen(command.c_str(), "r")) {
    for (int letter; (letter = std::fgetc(pipe)) != EOF;) text += static_cast<char>(letter);
    pclose(pipe);
  }
  return text;
}

std::string read_text(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

/// In one step, since a job may be reading it.
void write_text(const std::string& path, const std::string& text) {
  std::error_code error;
  fs::create_directories(fs::path(path).parent_path(), error);
  if (error) throw write_error(path, error.value());
  const OpenFile draft = OpenFile::create(path + ".new");
  draft.write(0, {{text}});
  replace_file(draft.path(), path);
}

}  // namespace

std::string Job::command() const {
  std::string line = "sbatch --parsable";
  for (const std::string& option : options) line += " " + shell_word(option);
  return line + " " + shell_word(script_path);
}

std::string Job::submit() const {
  write_text(script_path, script);
  // It prints "id" or "id;cluster", and a site's own plug-ins may print more.
  std::istringstream lines(output_of(command()));
  for (std::string line; std::getline(lines, line);) {
    const std::string id = line.substr(0, line.find(';'));
    if (!id.empty() && id.find_first_not_of("0123456789") == id.npos) return id;
  }
  throw InputError(fmt::format("sbatch did not accept {}; mend the options after --, and submit again", script_path));
}

Submission::Submission(const std::string& output, std::size_t shard_count, std::vector<std::string> sbatch_options)
    : output_(fs::absolute(output)),
      folder_(output_ + ".shards"),
      shard_count_(shard_count),
      sbatch_options_(std::move(sbatch_options)) {
  for (const std::string& option : sbatch_options_) {
    if (option.starts_with("-a") || option.starts_with("--array") || option.starts_with("--wrap")) {
      throw InputError(option + ": submit makes the job array and its script itself; give its size with --shards");
    }
  }
  if (!sbatch_options_.empty() && !sbatch_options_[0].starts_with('-')) {
    throw InputError(sbatch_options_[0] + ": not an option of sbatch; submit takes one experiment file");
  }
}

std::vector<std::string> Submission::existing_shards() const {
  std::vector<std::string> paths;
  std::error_code absent;
  for (const auto& entry : fs::directory_iterator(folder_, absent)) {
    const std::string name = entry.path().filename();
    if (name.starts_with("shard-") && (name.ends_with(".h5") || name.ends_with(".h5.parts"))) {
      paths.push_back(entry.path());
    }
  }
  return results_named(paths);
}

std::string Submission::headed(const std::string& experiment) const {
  return fmt::format("# Submitted in {} shards by build {}.\n{}", shard_count_, program_identity(), experiment);
}

bool Submission::is_of(const std::string& experiment) const {
  return read_text(folder_ + "/experiment.yaml") == headed(experiment);
}

void Submission::write_experiment(const std::string& experiment) const {
  write_text(folder_ + "/experiment.yaml", headed(experiment));
}

std::string Submission::live_jobs() const {
  if (output_of("command -v sbatch").empty()) {
    throw InputError("sbatch: not found; submit from a machine of a Slurm cluster, or see the scripts with --dry-run");
  }
  std::istringstream remembered(read_text(folder_ + "/jobs"));
  if (remembered.str().empty()) return "";
  std::istringstream queue(output_of("squeue --me --noheader --format=%F"));
  std::set<std::string> queued;
  for (std::string id; queue >> id;) queued.insert(id);
  std::string live;
  for (std::string id; std::getline(remembered, id, ':');) {
    if (queued.contains(id)) live += (live.empty() ? "" : ":") + id;
  }
  return live;
}

void Submission::remember_jobs(const std::string& ids) const { write_text(folder_ + "/jobs", ids); }

Job Submission::job(const std::string& name, const std::string& log, const std::string& directives,
                    const std::string& arguments) const {
  Job made{fmt::format("{}/{}.sh", folder_, name), "", {fmt::format("--output={}/{}", log_pattern(folder_), log)}};
  made.options.insert(made.options.end(), sbatch_options_.begin(), sbatch_options_.end());
  made.script = fmt::format("#!/bin/sh\n#SBATCH --job-name=rhythmlab-{}\n{}folder={}\nexec {} {}\n", name, directives,
                            shell_word(folder_), shell_word(fs::read_symlink("/proc/self/exe")), arguments);
  return made;
}

Job Submission::array_job(const std::vector<std::size_t>& shards, const std::string& after) const {
  std::string directives = fmt::format("#SBATCH --array={}\n", ranges_text(shards));
  if (!after.empty()) directives += fmt::format("#SBATCH --dependency=afterany:{}\n", after);
  return job("tasks", "task-%a.log", directives,
             fmt::format("run \"$folder/experiment.yaml\" --shard \"$SLURM_ARRAY_TASK_ID/{0}\" \\\n"
                         "  -o \"$folder/shard-$SLURM_ARRAY_TASK_ID-of-{0}.h5\" --besides {1} \\\n"
                         "  --threads \"${{SLURM_CPUS_PER_TASK:-${{SLURM_CPUS_ON_NODE:-1}}}}\"",
                         shard_count_, shell_word(output_)));
}

// After any ending, not only success: a task with a failed trial exits 1, and a merge that cannot be done says why.
Job Submission::merge_job(bool force, const std::string& after) const {
  Job made =
      job("merge", "merge.log", "",
          fmt::format("merge \"$folder\"/shard-* -o {} --remove{}", shell_word(output_), force ? " --force" : ""));
  made.options.emplace_back("--cpus-per-task=1");
  if (!after.empty()) made.options.push_back("--dependency=afterany:" + after);
  return made;
}

}  // namespace rhythmlab
