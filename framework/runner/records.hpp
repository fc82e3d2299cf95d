#pragma once

#include "framework/runner/trial_result.hpp"
#include "framework/store/layout.hpp"
#include "framework/store/record.hpp"

namespace rhythmlab {

/// "sweep.h5" or "sweep.shard-0-of-4.h5", in the current folder.
std::string default_output(const std::string& experiment_file, const std::optional<Shard>& shard = {});

/// Throws InputError if the output is the experiment's file or one that it reads, which not even --force replaces.
void refuse_input_as_output(const Plan& plan, const std::string& output);

/// Every trial of the plan, as the store wants it.
FileLayout make_layout(const Plan& plan);

/// What `store` keeps of a trial, whose estimates and clouds are moved out of the result; and of its data.
TrialRecord trial_record(const Plan& plan, Trial trial, TrialResult& result);
DataRecord data_record(const Plan& plan, Trial trial, const TrialResult& result);

}  // namespace rhythmlab
