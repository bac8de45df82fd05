// Debug messages, sent from the calling thread or from one of the mock's own.
#include "mock.h"

enum { MOST_LISTENERS = 64 };
enum { FROM_CALLER, FROM_JOINED_THREAD, FROM_DETACHED_THREAD };

typedef struct {
  uint32_t severity, types;
  uint64_t repeat;
  const VkDebugUtilsMessengerCallbackDataEXT *data;
  // A messenger in an instance's create info hears only the making and the destroying of that instance.
  Listener passing;
} Message;

// Held while a callback runs on another thread. Destroying a messenger waits for it, as it does in the loader.
static pthread_rwlock_t delivering = PTHREAD_RWLOCK_INITIALIZER;

Listener utils_listener(const VkDebugUtilsMessengerCreateInfoEXT *info) {
  return (Listener){.utils = info->pfnUserCallback,
                    .user_data = info->pUserData,
                    .severities = info->messageSeverity,
                    .types = info->messageType};
}

static VkDebugReportFlagsEXT report_flag(uint32_t severity) {
  if (severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT) return VK_DEBUG_REPORT_ERROR_BIT_EXT;
  if (severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT) return VK_DEBUG_REPORT_WARNING_BIT_EXT;
  return severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT ? VK_DEBUG_REPORT_INFORMATION_BIT_EXT
                                                                  : VK_DEBUG_REPORT_DEBUG_BIT_EXT;
}

// Called with the lock held, which is let go while the callbacks run.
static void deliver(const Message *message) {
  Listener listeners[MOST_LISTENERS] = {message->passing};
  int count = 1, instance = handle_type("VkInstance");
  for (Object *object = oldest_object; object && count < MOST_LISTENERS; object = object->newer)
    if (object->type != instance && (object->listener.utils || object->listener.report))
      listeners[count++] = object->listener;
  pthread_mutex_unlock(&lock);
  const VkDebugUtilsMessengerCallbackDataEXT *data = message->data;
  VkDebugReportFlagsEXT flag = report_flag(message->severity);
  for (const Listener *to = listeners; to < listeners + count; to++) {
    if (to->utils && to->severities & message->severity && to->types & message->types)
      to->utils(message->severity, message->types, data, to->user_data);
    if (to->report && to->severities & flag)
      to->report(flag, VK_DEBUG_REPORT_OBJECT_TYPE_UNKNOWN_EXT, 0, 0, data->messageIdNumber, "mock", data->pMessage,
                 to->user_data);
  }
  pthread_mutex_lock(&lock);
}

static void *deliver_from_thread(void *pointer) {
  const Message *message = pointer;
  for (uint64_t i = 0, repeat = message->repeat; i < repeat; i++) {
    pthread_rwlock_rdlock(&delivering);
    pthread_mutex_lock(&lock);
    deliver(message);
    if (i + 1 == repeat) busy--;
    pthread_mutex_unlock(&lock);
    pthread_rwlock_unlock(&delivering);
  }
  return NULL;
}

void send_message(const Json *json, const Call *during) {
  const Type *type = find_struct("VkDebugUtilsMessengerCallbackDataEXT");
  void *data = keep(type->size);
  assign_struct(type, data, get(json, "data"), FRESH);
  Message *message = keep(sizeof(Message));
  *message = (Message){(uint32_t)number(json, "severity", 0), (uint32_t)number(json, "types", 0),
                       number(json, "repeat", 1), data};
  if (during && SAME(during->entry->name, "vkDestroyInstance") && during->receiver)
    message->passing = during->receiver->listener;
  if (during && SAME(during->entry->name, "vkCreateInstance")) {
    const void *info =
        find_chained(argument(during, "pCreateInfo"), VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT);
    if (info) message->passing = utils_listener(info);
  }

  uint64_t from = number(json, "thread", FROM_CALLER);
  if (from == FROM_CALLER || message->repeat == 0) {
    for (uint64_t i = 0; i < message->repeat; i++) deliver(message);
    return;
  }
  pthread_t thread;
  busy++;
  pthread_create(&thread, NULL, deliver_from_thread, message);
  pthread_mutex_unlock(&lock);
  if (from == FROM_JOINED_THREAD) pthread_join(thread, NULL);
  else pthread_detach(thread);
  pthread_mutex_lock(&lock);
}

static void messenger_created(Call *call, Object *messenger) {
  messenger->listener = utils_listener(argument(call, "pCreateInfo"));
}

static void report_callback_created(Call *call, Object *callback) {
  const VkDebugReportCallbackCreateInfoEXT *info = argument(call, "pCreateInfo");
  callback->listener = (Listener){.report = info->pfnCallback, .user_data = info->pUserData, .severities = info->flags};
}

static void stop_listening(Call *call) {
  Object *object = object_argument(call, call->command->destroys);
  if (object) object->listener = (Listener){0};
  pthread_mutex_unlock(&lock);
  pthread_rwlock_wrlock(&delivering);
  pthread_rwlock_unlock(&delivering);
  pthread_mutex_lock(&lock);
}

static void submit_message(Call *call) {
  uint32_t severity = (uint32_t)(uintptr_t)argument(call, "messageSeverity");
  deliver(
      &(Message){severity, (uint32_t)(uintptr_t)argument(call, "messageTypes"), 1, argument(call, "pCallbackData")});
}

const Behaviour message_behaviours[] = {
    {"vkCreateDebugUtilsMessengerEXT", NULL, messenger_created},
    {"vkCreateDebugReportCallbackEXT", NULL, report_callback_created},
    {"vkDestroyDebugUtilsMessengerEXT", stop_listening},
    {"vkDestroyDebugReportCallbackEXT", stop_listening},
    {"vkSubmitDebugUtilsMessageEXT", submit_message},
    {0},
};
