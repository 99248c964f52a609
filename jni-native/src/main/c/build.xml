<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles the shim where it can. Elsewhere the build goes on without native code, unless
     -Dnative.required is given. Maven runs this file and supplies the project's properties. -->
<project name="shim" default="shim">
  <dirname property="sources" file="${ant.file.shim}"/>
  <property name="folder" location="${project.build.outputDirectory}/org/minicaml/jit/linux-x86_64"/>
  <property environment="env"/>

  <condition property="buildable">
    <and>
      <os name="linux" arch="amd64"/>
      <available file="gcc" filepath="${env.PATH}"/>
      <available file="${sources}/shim.c"/>
    </and>
  </condition>

  <target name="shim" depends="compile, explain"/>

  <target name="compile" if="buildable">
    <mkdir dir="${folder}"/>
    <!-- No libc: a library linked against glibc crashes a JVM on musl. -->
    <exec executable="gcc" failonerror="true">
      <arg line="-O2 -Wall -Wextra -Werror -shared -fPIC -nostdlib -ffreestanding -fno-stack-protector"/>
      <arg value="-I${java.home}/include"/>
      <arg value="-I${java.home}/include/linux"/>
      <arg value="-o"/>
      <arg file="${folder}/libminicaml.so"/>
      <arg file="${sources}/shim.c"/>
    </exec>
  </target>

  <target name="explain" unless="buildable">
    <property name="reason" value="Native code needs gcc on Linux x86-64."/>
    <fail if="native.required" message="${reason}"/>
    <delete dir="${folder}"/>
    <echo level="warning" message="${reason} Scripts will run on the machine alone, and native tests are skipped."/>
  </target>
</project>
