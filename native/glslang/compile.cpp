// glslang's side of src/shader/compiler/thread/glslang.ts: source text in, SPIR-V words and a log out.
#include <SPIRV/GlslangToSpv.h>
#include <glslang/MachineIndependent/localintermediate.h>
#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>

#define EXPORT(name) extern "C" __attribute__((export_name(#name), used))

using namespace glslang;

enum Flag { HLSL = 1, DEBUG = 2, PREPROCESS_ONLY = 4 };

// The same as glslc's, so that a shader without #version fares alike in both.
static const int DEFAULT_VERSION = 110;

static std::vector<unsigned> words;
static std::string preprocessed, messages;

EXPORT(result_words) const unsigned *result_words() { return words.data(); }
EXPORT(result_length) int result_length() { return words.size(); }
EXPORT(result_text) const char *result_text() { return preprocessed.c_str(); }
EXPORT(result_log) const char *result_log() { return messages.c_str(); }

EXPORT(compile)
bool compile(const char *text, const char *entry, int stageNumber, int vulkanMinor, int spirvMinor, int flags) {
  static const bool ready = InitializeProcess();
  const auto stage = EShLanguage(stageNumber);
  const bool hlsl = flags & HLSL;
  const auto rules = EShMessages(EShMsgSpvRules | EShMsgVulkanRules | (flags & DEBUG ? EShMsgDebugInfo : 0) |
                                 (hlsl ? EShMsgReadHlsl | EShMsgHlslOffsets : 0));
  words.clear();
  preprocessed.clear();

  TShader shader(stage);
  shader.setStrings(&text, 1);
  shader.setEntryPoint(entry);
  shader.setAutoMapBindings(hlsl);
  shader.setEnvInput(hlsl ? EShSourceHlsl : EShSourceGlsl, stage, EShClientVulkan, 100);
  shader.setEnvClient(EShClientVulkan, EShTargetClientVersion(1 << 22 | vulkanMinor << 12));
  shader.setEnvTarget(EShTargetSpv, EShTargetLanguageVersion(1 << 16 | spirvMinor << 8));

  if (flags & PREPROCESS_ONLY) {
    TShader::ForbidIncluder includer;
    const bool done = ready && shader.preprocess(GetDefaultResources(), DEFAULT_VERSION, ENoProfile, false, false, rules,
                                                 &preprocessed, includer);
    messages = shader.getInfoLog();
    return done;
  }

  TProgram program;
  bool done = ready && shader.parse(GetDefaultResources(), DEFAULT_VERSION, false, rules);
  if (done) {
    program.addShader(&shader);
    done = program.link(rules) && program.mapIO();
  }
  messages = std::string(shader.getInfoLog()) + program.getInfoLog();
  if (!done) return false;

  spv::SpvBuildLogger logger;
  SpvOptions options;
  options.generateDebugInfo = flags & DEBUG;
  GlslangToSpv(*program.getIntermediate(stage), words, &logger, &options);
  messages += logger.getAllMessages();
  return true;
}
