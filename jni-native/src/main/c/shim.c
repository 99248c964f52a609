/*
 * All that Java cannot do itself: map memory, and enter code.
 *
 * It makes its own system calls and links against no libc, so one build serves glibc and musl.
 */
#include <cpuid.h>
#include <jni.h>

#define SHIM(name) JNICALL Java_org_minicaml_jit_cache_Shim_##name
#define UNUSED __attribute__((unused))

enum { SYS_MMAP = 9, SYS_MPROTECT = 10, SYS_MUNMAP = 11, SYS_MADVISE = 28 };
enum { PROT_READ = 1, PROT_WRITE = 2, PROT_EXEC = 4 };
enum { MAP_PRIVATE = 0x02, MAP_ANONYMOUS = 0x20, MADV_HUGEPAGE = 14 };

/* Returns the result, or the negated error number. */
static long system_call(long number, long a, long b, long c, long d, long e) {
  register long r10 __asm__("r10") = d;
  register long r8 __asm__("r8") = e;
  register long r9 __asm__("r9") = 0;
  long result;
  __asm__ volatile("syscall"
                   : "=a"(result)
                   : "a"(number), "D"(a), "S"(b), "d"(c), "r"(r10), "r"(r8), "r"(r9)
                   : "rcx", "r11", "memory");
  return result;
}

JNIEXPORT jboolean SHIM(processorFits)(JNIEnv *env UNUSED, jclass shim UNUSED) {
  unsigned a, b, c, d;
  if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_AVX) || !(c & bit_OSXSAVE)) {
    return JNI_FALSE;
  }
  /* The system must also save the AVX registers. */
  __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
  if ((a & 6) != 6) {
    return JNI_FALSE;
  }
  return __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_BMI2);
}

JNIEXPORT jobject SHIM(map)(JNIEnv *env, jclass shim UNUSED, jint bytes, jboolean huge) {
  long address =
      system_call(SYS_MMAP, 0, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1);
  if (address < 0) {
    return NULL;
  }
  if (huge) {
    system_call(SYS_MADVISE, address, bytes, MADV_HUGEPAGE, 0, 0);
  }
  jobject buffer = (*env)->NewDirectByteBuffer(env, (void *)address, bytes);
  if (buffer == NULL) {
    system_call(SYS_MUNMAP, address, bytes, 0, 0, 0);
  }
  return buffer;
}

JNIEXPORT jboolean SHIM(seal)(JNIEnv *env UNUSED, jclass shim UNUSED, jlong address, jint bytes,
                              jboolean executable) {
  long protection = executable ? PROT_READ | PROT_EXEC : PROT_READ;
  return system_call(SYS_MPROTECT, address, bytes, protection, 0, 0) == 0;
}

JNIEXPORT void SHIM(unmap)(JNIEnv *env UNUSED, jclass shim UNUSED, jlong address, jint bytes) {
  system_call(SYS_MUNMAP, address, bytes, 0, 0, 0);
}

JNIEXPORT jlong SHIM(addressOf)(JNIEnv *env, jclass shim UNUSED, jobject buffer) {
  return (jlong)(*env)->GetDirectBufferAddress(env, buffer);
}

JNIEXPORT jlong SHIM(enter)(JNIEnv *env UNUSED, jclass shim UNUSED, jlong gate, jlong arena,
                            jlong target) {
  return ((jlong(*)(jlong, jlong))gate)(arena, target);
}
