/** The printers of the kernel's public headers, by the index of their format, as a shell would expand the names. */
export const PUBLIC_PRINTERS: readonly string[] = [
  `DM{CRIT,ERR,WARN,INFO,DEBUG}{,_LIMIT}
  DRM_{ERROR,WARN,NOTE,INFO,DEBUG,DEBUG_DRIVER,DEBUG_KMS,DEBUG_ATOMIC}{,_ONCE,_RATELIMITED} BT_{DBG,ERR,INFO,WARN}
  DMEMIT DRM_{DEBUG_DP,DEBUG_VBL} IP_{VS_DBG_RL,VS_ERR_RL} acpi_os_printf bt_warn_ratelimited dbg_hid
  dump_stack_set_arch_desc kexec_dprintk kunit_fail_current_test kvm_{debug,debug_ratelimited,err,info,pr_unimpl}
  mmiotrace_printk pm_{deferred_pr_dbg,pr_dbg} set_worker_desc vbg_{debug,err,err_ratelimited,info,warn}
  vmcoreinfo_append_str xen_raw_printk`,
  `{pci,phydev,wiphy,ibdev,drm,hid,bt_dev,ata_port,ata_link,ata_dev,acpi_handle,fb,kunit,nfc,v4l2,v4l,xfs,btrfs,f2fs}_{emerg,alert,crit,err,warn,notice,info}{,_once,_ratelimited}
  {pci,phydev,wiphy,ibdev,drm,hid,bt_dev,ata_port,ata_link,ata_dev,fb,nfc}_dbg DEBUG_NET_WARN_ONCE
  DP_{ERR,INFO,NOTICE}
  DRM_{DEV_DEBUG,DEV_DEBUG_DRIVER,DEV_DEBUG_KMS,DEV_ERROR,DEV_ERROR_RATELIMITED,DEV_INFO,DEV_INFO_ONCE}
  GENL_SET_ERR_MSG_FMT IP_{VS_DBG,VS_DBG_BUF} KUNIT_{FAIL,FAIL_AND_ABORT} VM_{WARN,WARN_ONCE} acpi_handle_debug
  ata_{ehi_push_desc,port_desc} audit_log_format bdi_register blk_add_trace_msg bpf_{log,stream_printk}
  ceph_oid_printf config_item_set_name debugfs_change_name dev_WARN dmem_cgroup_register_region
  drm_{dbg_atomic,dbg_core,dbg_dp,dbg_driver,dbg_drmres,dbg_kms,dbg_kms_ratelimited,dbg_lease,dbg_prime,dbg_ratelimited,dbg_state,dbg_vbl,file_err,printf}
  ethtool_sprintf gameport_set_phys hci_{set_fw_info,set_hw_info} hv_{status_debug,status_err}
  iscsi_change_param_sprintf kthread_{create_worker,run_worker} kunit_{mark_skipped,skip} netdev_{WARN,WARN_ONCE}
  nf_log_buf_add nmi_panic p9_debug phy_attached_print
  pr_{err_client,err_ratelimited_client,info_client,notice_client,warn_client,warn_once_client,warn_ratelimited_client}
  qmp_send quota_error ref_tracker_dir_symlink rv_react shrinker_{alloc,debugfs_rename}
  snd_{hda_codec_pcm_new,iprintf} super_{set_sysfs_name_generic,setup_bdi_name} tegra_cbb_print_err
  try_then_request_module vcpu_{debug,unimpl} verifier_bug wiphy_debug`,
  `KUNIT_{EXPECT,ASSERT}_{TRUE,FALSE,NULL,NOT_NULL,NOT_ERR_OR_NULL}_MSG {pci,wiphy,kunit,phydev}_printk
  CHECK_DATA_CORRUPTION DP_VERBOSE J_{EXPECT_BH,EXPECT_JH} KVM_BUG NL_SET_ERR_MSG_ATTR_FMT ceph_oid_aprintf
  clkdev_{create,hw_create} dev_{WARN_ONCE,printk_emit} drm_{WARN,WARN_ONCE,dev_dbg} dynamic_dname
  iscsi_{cls_conn_printk,cls_session_printk,conn_printk,session_printk} kobject_add nf_ct_helper_log
  pci_{WARN,WARN_ONCE} phydev_err_probe scmd_printk sdev_printk shost_printk simple_util_set_dailink_name
  snd_{hda_codec_device_init,seq_create_kernel_client,soc_ret} starget_printk trace_array_printk verifier_bug_if
  warn_alloc xenbus_{dev_error,dev_fatal}`,
  `KUNIT_{EXPECT,ASSERT}_{EQ,NE,LT,LE,GT,GE,PTR_EQ,PTR_NE,STREQ,STRNEQ}_MSG audit_log cpu_device_create dev_dbg_lvl
  iommu_device_sysfs_add iucv_alloc_device kobject_init_and_add kthread_create_on_node
  nf_{ct_l4proto_log_invalid,l4proto_log_invalid} v4l2_dbg v4l_dbg xenbus_printf`,
  `KUNIT_{EXPECT,ASSERT}_{MEMEQ,MEMNEQ}_MSG device_create drm_encoder_init iio_alloc_pollfunc xenbus_watch_pathfmt`,
  `device_create_with_groups drm_crtc_init_with_planes netif_cond_dbg pci_request_irq`,
  `drmm_crtc_alloc_with_planes`,
  `nf_{log_packet,log_trace}`,
  `drm_universal_plane_init`,
];
