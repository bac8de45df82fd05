// Queues, which finish their work at once; timelines, swapchains and deferred operations.
#include "mock.h"

// The borrowed child of that type and key, made when it is first asked for.
static Object *borrow(Object *parent, const char *type_name, uint64_t key) {
  int type = handle_type(type_name);
  for (Object *object = parent->newer; object; object = object->newer)
    if (object->parent == parent && object->type == type && object->borrowed && object->value == key) return object;
  Object *object = add_object(type, next_handle++, parent);
  object->borrowed = true;
  object->value = key;
  return object;
}

static void get_queue(Call *call) {
  const VkDeviceQueueInfo2 *info = argument(call, "pQueueInfo");
  uint64_t family = info ? info->queueFamilyIndex : (uintptr_t)argument(call, "queueFamilyIndex");
  uint64_t index = info ? info->queueIndex : (uintptr_t)argument(call, "queueIndex");
  if (call->receiver)
    *(uint64_t *)argument(call, "pQueue") = borrow(call->receiver, "VkQueue", family << 32 | index)->handle;
}

static void set_timeline(VkSemaphore handle, uint64_t value) {
  Object *semaphore = find_object(handle_type("VkSemaphore"), (uint64_t)handle);
  if (semaphore) semaphore->value = value;
}

static void submit(Call *call) {
  const VkSubmitInfo *info = argument(call, "pSubmits");
  for (uintptr_t left = (uintptr_t)argument(call, "submitCount"); left > 0; left--, info++) {
    for (uint32_t i = 0; i < info->commandBufferCount; i++) run_copies(call, info->pCommandBuffers[i]);
    const VkTimelineSemaphoreSubmitInfo *values = find_chained(info, VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO);
    if (!values || !values->pSignalSemaphoreValues) continue;
    for (uint32_t i = 0; i < values->signalSemaphoreValueCount && i < info->signalSemaphoreCount; i++)
      set_timeline(info->pSignalSemaphores[i], values->pSignalSemaphoreValues[i]);
  }
}

static void submit2(Call *call) {
  const VkSubmitInfo2 *info = argument(call, "pSubmits");
  for (uintptr_t left = (uintptr_t)argument(call, "submitCount"); left > 0; left--, info++) {
    for (uint32_t i = 0; i < info->commandBufferInfoCount; i++)
      run_copies(call, info->pCommandBufferInfos[i].commandBuffer);
    for (uint32_t i = 0; i < info->signalSemaphoreInfoCount; i++)
      set_timeline(info->pSignalSemaphoreInfos[i].semaphore, info->pSignalSemaphoreInfos[i].value);
  }
}

static void semaphore_created(Call *call, Object *semaphore) {
  const VkSemaphoreTypeCreateInfo *type =
      find_chained(argument(call, "pCreateInfo"), VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
  if (type) semaphore->value = type->initialValue;
}

static void signal_semaphore(Call *call) {
  const VkSemaphoreSignalInfo *info = argument(call, "pSignalInfo");
  set_timeline(info->semaphore, info->value);
}

static void tell_timeline(Call *call) {
  Object *semaphore = object_argument(call, "semaphore");
  if (semaphore) *(uint64_t *)argument(call, "pValue") = semaphore->value;
}

static void swapchain_created(Call *call, Object *swapchain) {
  const Json *extra = gpu_setting(call, "extraImages");
  swapchain->size =
      ((const VkSwapchainCreateInfoKHR *)argument(call, "pCreateInfo"))->minImageCount + (extra ? extra->integer : 0);
}

static void list_images(Call *call) {
  if (get(call->outputs, "pSwapchainImages")) return;
  Object *swapchain = object_argument(call, "swapchain");
  uint32_t *count = argument(call, "pSwapchainImageCount"), total = swapchain ? (uint32_t)swapchain->size : 0;
  uint64_t *images = argument(call, "pSwapchainImages");
  if (images && *count < total) call->result = VK_INCOMPLETE;
  else *count = total;
  for (uint32_t i = 0; images && i < *count; i++) images[i] = borrow(swapchain, "VkImage", i)->handle;
}

static void acquire(Call *call) {
  const VkAcquireNextImageInfoKHR *info = argument(call, "pAcquireInfo");
  Object *swapchain =
      find_object(handle_type("VkSwapchainKHR"), (uint64_t)(info ? info->swapchain : argument(call, "swapchain")));
  if (!swapchain || !swapchain->size || call->result == VK_TIMEOUT || call->result == VK_NOT_READY) return;
  *(uint32_t *)argument(call, "pImageIndex") = (uint32_t)(swapchain->value++ % swapchain->size);
}

static void join(Call *call) {
  Object *operation = object_argument(call, "operation");
  if (!operation || !operation->deferred) return;
  if (operation->size-- > 1) call->result = VK_THREAD_IDLE_KHR;
  else complete_deferred(operation);
}

static void tell_outcome(Call *call) {
  Object *operation = object_argument(call, "operation");
  if (operation) call->result = operation->deferred ? VK_NOT_READY : operation->value;
}

static void tell_concurrency(Call *call) {
  Object *operation = object_argument(call, "operation");
  call->result = operation && operation->deferred;
}

const Behaviour queue_behaviours[] = {
    {"vkGetDeviceQueue", get_queue},
    {"vkGetDeviceQueue2", get_queue},
    {"vkQueueSubmit", submit},
    {"vkQueueSubmit2", submit2},
    {"vkCreateSemaphore", NULL, semaphore_created},
    {"vkSignalSemaphore", signal_semaphore},
    {"vkGetSemaphoreCounterValue", tell_timeline},
    {"vkCreateSwapchainKHR", NULL, swapchain_created},
    {"vkGetSwapchainImagesKHR", list_images},
    {"vkAcquireNextImageKHR", acquire},
    {"vkAcquireNextImage2KHR", acquire},
    {"vkDeferredOperationJoinKHR", join},
    {"vkGetDeferredOperationResultKHR", tell_outcome},
    {"vkGetDeferredOperationMaxConcurrencyKHR", tell_concurrency},
    {0},
};
